package dev.davit.benchmarks;

/** One article of the dictionary. */
record Entry(int id, String title, String body) {}
