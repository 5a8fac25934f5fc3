package dev.davit.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records of several files and folders, in order. Only one file is open at a time. */
public final class Sources implements AutoCloseable {
    private static final Map<String, ReadOptions.Format> PAGES = Map.of(
            "txt", ReadOptions.Format.TEXT,
            "text", ReadOptions.Format.TEXT,
            "md", ReadOptions.Format.MARKDOWN,
            "markdown", ReadOptions.Format.MARKDOWN,
            "html", ReadOptions.Format.HTML,
            "htm", ReadOptions.Format.HTML,
            "xhtml", ReadOptions.Format.HTML);

    private final Deque<Source> waiting = new ArrayDeque<>();
    private final InputStream standardInput;
    private final ReadOptions options;
    private final String keyName;
    private final Consumer<String> notes;
    private long totalBytes;
    private long bytesRead;
    private @Nullable TextFile file;
    private Entries entries = () -> null;

    private record Source(Path path, boolean inFolder) {}

    /**
     * Finds the files, so that a missing one is reported before any work is done.
     *
     * @param notes told of each guess that a person should know about
     */
    public Sources(
            List<Path> paths, InputStream standardInput, ReadOptions options, String keyName, Consumer<String> notes) {
        this.standardInput = standardInput;
        this.options = options;
        this.keyName = keyName;
        this.notes = notes;
        for (Path path : paths) {
            try {
                if (path.equals(TextFile.STANDARD_INPUT) || !Files.isDirectory(path)) {
                    add(path, false);
                } else if (addFolder(path) == 0) {
                    throw new InputException(path.toString(), "this folder has no text, Markdown or HTML files");
                }
            } catch (IOException e) {
                throw InputException.of(path.toString(), e);
            }
        }
    }

    /**
     * Returns the next record, or null at the end.
     *
     * @throws BadRecordException after which it may be called again
     */
    public @Nullable Entry next() {
        Entry entry = entries.next();
        while (entry == null && !waiting.isEmpty()) {
            close();
            entries = () -> null;
            entry = start(waiting.remove());
        }
        return entry;
    }

    /** Returns how much has been read, from 0 to 1; empty if the size is unknown. */
    public OptionalDouble fractionRead() {
        return totalBytes == 0 || bytesRead > totalBytes
                ? OptionalDouble.empty()
                : OptionalDouble.of(bytesRead / (double) totalBytes);
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
            file = null;
        }
    }

    private void add(Path path, boolean inFolder) throws IOException {
        totalBytes += path.equals(TextFile.STANDARD_INPUT) ? 0 : Files.size(path);
        waiting.add(new Source(path, inFolder));
    }

    /** Returns the number of files added. Links to folders are not followed, as they can form a loop. */
    private int addFolder(Path folder) throws IOException {
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            children = listing.sorted().toList();
        } catch (IOException e) {
            throw InputException.of(folder.toString(), e);
        }
        int added = 0;
        for (Path child : children) {
            String name = String.valueOf(child.getFileName());
            if (name.startsWith(".") || name.equals("node_modules")) {
                continue;
            }
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                added += addFolder(child);
            } else if (PAGES.containsKey(extension(child)) && Files.isRegularFile(child)) {
                add(child, true);
                added++;
            }
        }
        return added;
    }

    /** Opens a file and returns its first record. */
    private @Nullable Entry start(Source source) {
        String extension = extension(source.path);
        ReadOptions.Format stated = source.inFolder || options.format == null ? PAGES.get(extension) : options.format;
        TextFile text;
        try {
            text = TextFile.open(
                    source.path,
                    standardInput,
                    options,
                    stated == ReadOptions.Format.HTML,
                    bytes -> bytesRead += bytes);
            file = text;
            if (source.inFolder) {
                return Pages.read(source.path, text, Objects.requireNonNull(stated));
            }
        } catch (InputException e) {
            throw source.inFolder ? new BadRecordException(e) : e;
        }
        ReadOptions.Format format = options.format != null ? options.format : recognise(extension, text);
        switch (format) {
            case JSON -> entries = new JsonEntries(text, options, keyName, !extension.matches("jsonl|ndjson"), notes);
            case CSV, TSV ->
                entries = new TableEntries(text, options, format == ReadOptions.Format.TSV, keyName, notes);
            default -> {
                return Pages.read(source.path, text, format);
            }
        }
        return entries.next();
    }

    private ReadOptions.Format recognise(String extension, TextFile text) {
        ReadOptions.Format page = PAGES.get(extension);
        if (page != null && page != ReadOptions.Format.TEXT) {
            return page;
        }
        String head = text.head();
        if (page == null) {
            text.refuseCodeFence(head);
        }
        if (extension.equals("csv")) {
            return ReadOptions.Format.CSV;
        } else if (extension.matches("json|jsonl|ndjson") || head.isBlank() || JsonEntries.recognises(head)) {
            return ReadOptions.Format.JSON;
        } else if (extension.matches("tsv|tab") || isTable(head, '\t')) {
            if (page != null) { // Excel saves "Unicode Text" as .txt.
                notes.accept(text.name() + ": read as a table, for its tabs; --format text reads it as one page");
            }
            return ReadOptions.Format.TSV;
        } else if (page != null) {
            return page;
        } else if (head.indexOf('\0') < 0 && head.lines().limit(20).anyMatch(line -> line.matches(".*[,;\t|].*"))) {
            return ReadOptions.Format.CSV;
        }
        throw new InputException(text.name(), "this looks like neither JSON nor a table; say what it is with --format");
    }

    private static boolean isTable(String head, char delimiter) {
        List<Long> counts = head.lines()
                .limit(2)
                .map(line -> line.strip().chars().filter(c -> c == delimiter).count())
                .toList();
        return counts.size() == 2 && counts.get(0) > 0 && counts.get(0).equals(counts.get(1));
    }

    private static String extension(Path path) {
        String name =
                String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
