package dev.davit.result;

/**
 * Text to offer in place of what was typed into a search box.
 *
 * @param text the whole of it, with the words that were right left as they were
 * @param hits how many documents have these very words; at least 1
 */
public record Suggestion(String text, int hits) {}
