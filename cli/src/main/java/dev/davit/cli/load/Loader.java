package dev.davit.cli.load;

import dev.davit.Batch;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.KeyCodec;
import dev.davit.Snapshot;
import dev.davit.cli.input.BadRecordException;
import dev.davit.cli.input.Entry;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.Sources;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.Progress;
import dev.davit.error.DocumentException;
import dev.davit.internal.catalog.MemberRules;
import dev.davit.schema.Schema;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams the records of files into an index, as one commit. */
public final class Loader implements AutoCloseable {
    /** So many records, or characters, are read ahead to decide on the keys and on spellings. */
    private static final int RECORDS_AHEAD = 10_000;

    private static final int CHARACTERS_AHEAD = 1 << 22;

    private final LoadOptions options;
    private final Console console;
    private final Sources sources;
    private final DocumentMapper mapper;
    private final KeyRules keys;

    /** Each gives a record or throws its fault, so that faults are met in the order of the file. */
    private final Deque<Supplier<Entry>> ahead = new ArrayDeque<>();

    private long position;
    private long skipped;

    /** What a load did. {@code replaced} counts the documents whose key was in the index or came earlier in the input. */
    public record Summary(long indexed, long replaced, long skipped) {}

    /** Opens the files and reads their first records. */
    public Loader(List<Path> files, Schema schema, LoadOptions options, Console console) {
        this.options = options;
        this.console = console;
        this.sources = new Sources(files, console.in(), options.reading, MemberRules.key(schema), console::note);
        try {
            List<Entry> first = readAhead();
            this.keys = new KeyRules(schema, options, first);
            this.mapper = new DocumentMapper(schema, new Spellings(options, first));
        } catch (RuntimeException e) {
            sources.close();
            throw e;
        }
    }

    /** Returns the key type that a new index should have. */
    public KeyCodec<?> keyType() {
        return keys.codec();
    }

    /** Adds every record, or none. */
    public <K> Summary into(FullTextIndex<K> index) {
        return load(index, false);
    }

    /** Appends every record to the document with its key, or none. */
    public <K> Summary appendTo(FullTextIndex<K> index) {
        return load(index, true);
    }

    @Override
    public void close() {
        sources.close();
    }

    private <K> Summary load(FullTextIndex<K> index, boolean appends) {
        if (options.keyType != null && !keyType().name().equals(index.keys().name())) {
            throw new InputException(
                    "--key-type", "the index has " + index.keys().name() + " keys, which cannot change");
        }
        int sizeBefore = index.size();
        Feed<K> feed = new Feed<>(index, appends);
        try (Progress progress = console.progress()) {
            index.batch(batch -> feed.addTo(batch, count -> progress.show(count, fractionDone())));
        }
        long indexed = position - skipped;
        if (indexed == 0) {
            console.note("the input has no documents");
        } else if (sizeBefore == 0 && !mapper.neverSeen().isEmpty()) {
            console.note(
                    "no record has a value for " + String.join(", ", mapper.neverSeen()) + ", which the schema names");
        }
        return new Summary(indexed, Math.max(0, sizeBefore + indexed - index.size()), skipped);
    }

    /** The records that were read ahead are not done yet. */
    private OptionalDouble fractionDone() {
        return sources.fractionRead().stream()
                .map(read -> read * position / Math.max(1, position + ahead.size()))
                .findAny();
    }

    private List<Entry> readAhead() {
        List<Entry> first = new ArrayList<>();
        for (long characters = 0; ahead.size() < RECORDS_AHEAD && characters < CHARACTERS_AHEAD; ) {
            try {
                Entry entry = sources.next();
                if (entry == null) {
                    break;
                }
                first.add(entry);
                ahead.add(() -> entry);
                characters += entry.members().values().stream()
                        .flatMap(List::stream)
                        .mapToLong(value -> value.text().length())
                        .sum();
            } catch (BadRecordException e) {
                ahead.add(() -> {
                    throw e;
                });
            }
        }
        return first;
    }

    private void skipOrThrow(BadRecordException fault) {
        if (!options.skipBad) {
            throw fault;
        }
        skipped++;
        console.note("skipped " + fault.getMessage());
    }

    /** The documents of the good records. */
    private final class Feed<K> {
        private final KeyCodec<K> codec;
        private final Snapshot<K> before;
        private final boolean appends;
        private String place = "";

        Feed(FullTextIndex<K> index, boolean appends) {
            this.codec = index.keys();
            this.before = index.snapshot();
            this.appends = appends;
        }

        /** A bulk add cannot go on after a refused document, so skipping takes them one by one. */
        void addTo(Batch<K> batch, LongConsumer progress) {
            if (appends || options.skipBad) {
                addEach(appends ? batch::append : batch::add, progress);
                return;
            }
            Iterator<Document<K>> documents = Stream.generate(() -> Optional.ofNullable(next()))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .iterator();
            try {
                batch.addAll((Iterable<Document<K>>) () -> documents, options.threads, progress);
            } catch (DocumentException e) {
                throw refused(e);
            }
        }

        private void addEach(Consumer<Document<K>> batch, LongConsumer progress) {
            for (Document<K> document = next(); document != null; document = next()) {
                try {
                    batch.accept(document);
                } catch (DocumentException e) {
                    skipOrThrow(refused(e));
                }
                progress.accept(position - skipped);
            }
        }

        private BadRecordException refused(DocumentException e) {
            return new BadRecordException(place, String.valueOf(e.getMessage()));
        }

        private @Nullable Document<K> next() {
            while (true) {
                try {
                    Entry entry =
                            ahead.isEmpty() ? sources.next() : ahead.remove().get();
                    if (entry == null) {
                        return null;
                    }
                    Document<K> document = toDocument(entry);
                    position++;
                    return document;
                } catch (BadRecordException e) {
                    position++;
                    skipOrThrow(e);
                }
            }
        }

        private Document<K> toDocument(Entry entry) {
            Document<K> document = Document.of(keys.keyOf(entry, position, codec, before));
            place = entry.place();
            mapper.fill(document, entry);
            return document;
        }
    }
}
