package dev.davit.migrate.internal;

import dev.davit.schema.Schema;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One migration: the file, what the user said about it, and the temporary files and findings along the way. */
public final class Job implements Closeable {
    private final FileChannel file;
    private final @Nullable Schema schema;
    private final @Nullable KeyLayout<?> keys;
    private final Findings findings = new Findings();
    private final List<Sorter> sorters = new ArrayList<>();

    /** Starts a migration of a file that the caller closes. */
    public Job(FileChannel file, @Nullable Schema schema, @Nullable KeyLayout<?> keys) {
        this.file = file;
        this.schema = schema;
        this.keys = keys;
    }

    /** Returns the file. */
    public FileChannel file() {
        return file;
    }

    /** Returns the file's size in bytes. */
    public long size() throws IOException {
        return file.size();
    }

    /** Returns a new reader at the start of the file. */
    public ByteReader bytes() throws IOException {
        return new ByteReader(file, 0, size());
    }

    /** Returns the user's schema. */
    public Optional<Schema> schema() {
        return Optional.ofNullable(schema);
    }

    /** Returns the type of key that the user named. */
    public Optional<KeyLayout<?>> keys() {
        return Optional.ofNullable(keys);
    }

    /** Returns what the user will be told. */
    public Findings findings() {
        return findings;
    }

    /** Returns a sorter that lives as long as this job. */
    public Sorter newSorter() {
        Sorter sorter = new Sorter();
        sorters.add(sorter);
        return sorter;
    }

    @Override
    public void close() throws IOException {
        for (Sorter sorter : sorters) {
            sorter.close();
        }
    }
}
