package dev.davit.result;

import dev.davit.schema.FieldKind;

/**
 * A field that an index knows, with figures over the live documents.
 *
 * @param name in its first spelling
 * @param kind how it came to be
 * @param totalLength its tokens in all documents, the thesaurus's included
 * @param averageLength that total divided by the number of documents, also those without the field
 */
public record FieldStatistics(String name, FieldKind kind, long totalLength, double averageLength) {}
