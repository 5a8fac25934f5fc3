package dev.davit.internal.snippet;

/** A stretch of a {@link ReadableText}; the end is not part of it. */
record Range(int start, int end) {
    int length() {
        return end - start;
    }
}
