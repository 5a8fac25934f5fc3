package dev.davit.cli.input;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. */
public final class ReadOptions {
    /** The kinds of documents file. */
    public enum Format {
        JSON,
        CSV,
        TSV,
        TEXT,
        MARKDOWN,
        HTML
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "json, csv, tsv, text, markdown or html. Default: by name and content.")
    @Nullable
    Format format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of files that are not Unicode, such as windows-1252.")
    @Nullable
    Charset encoding;

    @Option(names = "--records", paramLabel = "NAME", description = "The JSON array of records, as in data.items.")
    @Nullable
    String records;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "What separates a table's cells, or 'tab'.")
    @Nullable
    String delimiter;

    @Option(
            names = "--header-line",
            paramLabel = "N",
            description = "The line with a table's column names; 0 for none.")
    @Nullable
    Integer headerLine;

    @Option(names = "--no-quotes", description = "Quotation marks in a table are ordinary text.")
    boolean noQuotes;
}
