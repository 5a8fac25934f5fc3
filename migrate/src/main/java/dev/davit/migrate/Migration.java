package dev.davit.migrate;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.davit.Backend;
import dev.davit.IndexBuilder;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.transfer.Transfer;
import dev.davit.migrate.internal.Damage;
import dev.davit.migrate.internal.Job;
import dev.davit.migrate.internal.js.JsReader;
import dev.davit.migrate.internal.lifti.LiftiReader;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Makes a Davit index from another library's serialized one, without the source text. The format is recognised by
 * content: LIFTI formats 2 to 7, lunr 2, elasticlunr (mdBook's too), MiniSearch formats 1 and 2, Fuse.js or FlexSearch.
 *
 * <pre>{@code
 * MigrationReport report = Migration.of(file).schema(builder.schema()).keys(KeyFormat.INT).into(backend);
 * FullTextIndex<Integer> index = builder.backend(backend).build();
 * }</pre>
 *
 * <p>Immutable: each setter returns a changed copy. An index from lunr, elasticlunr, MiniSearch or FlexSearch analyses
 * text as that library did, and needs this module present whenever it is opened.
 */
public final class Migration {
    private final String name;
    private final Source source;
    private final @Nullable Schema schema;
    private final @Nullable KeyFormat<?> keys;

    private interface Source {
        FileChannel open() throws IOException;
    }

    private Migration(String name, Source source, @Nullable Schema schema, @Nullable KeyFormat<?> keys) {
        this.name = name;
        this.source = source;
        this.schema = schema;
        this.keys = keys;
    }

    /** Starts a migration from a file, which is only read. */
    public static Migration of(Path file) {
        return new Migration(file.toString(), () -> open(file), null, null);
    }

    /** Starts a migration from a stream. {@link #into} copies all of it to a temporary file, and leaves it open. */
    public static Migration of(InputStream in) {
        return new Migration("the stream", () -> spool(in), null, null);
    }

    /**
     * Gives the settings that the file lacks; {@link IndexBuilder#schema()} returns those of your builder code.
     *
     * <p>Fields are matched by name, or by order before LIFTI format 5, and LIFTI's object types by order. A LIFTI file
     * makes the schema {@linkplain Schema#liftiCompatible LIFTI-compatible}. A JavaScript library's tokenizer becomes
     * the default one unless the schema sets another. Without a schema the fields come from the file.
     */
    public Migration schema(Schema settings) {
        return new Migration(name, source, settings, keys);
    }

    /**
     * Says what type the keys have. A LIFTI file needs this unless only one built-in type fits it. The keys of a
     * JavaScript library are converted; they otherwise keep the type that they have in the file.
     */
    public Migration keys(KeyFormat<?> format) {
        return new Migration(name, source, schema, format);
    }

    /**
     * Writes the new index, in one commit. If it throws, no index is left and any that was there is untouched. Postings
     * are sorted in the folder {@code java.io.tmpdir}, so the heap need not hold the file.
     *
     * @throws StorageException if the backend already holds an index, or the file is unknown, truncated or damaged
     * @throws SchemaException if a field of the file is not in the schema, or the key type is wrong or cannot be told
     * @throws IOException if the file cannot be read, or a temporary one written
     */
    public MigrationReport into(Backend target) throws IOException {
        try (FileChannel file = source.open();
                Job job = new Job(file, schema, keys == null ? null : keys.layout())) {
            try {
                return write(LiftiReader.recognises(job) ? LiftiReader.read(job) : JsReader.read(job), job, target);
            } catch (Damage e) {
                String format = job.findings().format();
                throw new StorageException(
                        "cannot read " + name + (format.isEmpty() ? " " : " (" + format + ") ") + e.getMessage(), e);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static MigrationReport write(Transfer.Source contents, Job job, Backend target) {
        AtomicInteger documents = new AtomicInteger();
        AtomicReference<Metadata> written = new AtomicReference<>();
        Transfer.create(target.open(), sink -> {
            Metadata metadata = contents.pour(sink.andThen(unused -> documents.incrementAndGet()));
            written.set(metadata);
            return metadata;
        });
        Metadata metadata = Objects.requireNonNull(written.get());
        return new MigrationReport(job.findings(), documents.get(), metadata.keyType(), metadata);
    }

    private static FileChannel open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new StorageException(file + " is a folder; name the file that the other library wrote");
        } else if (Files.isRegularFile(file)) {
            return FileChannel.open(file, READ);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return spool(pipe);
        }
    }

    /** The readers need a size, and more than one pass. */
    private static FileChannel spool(InputStream in) throws IOException {
        FileChannel copy = FileChannel.open(Files.createTempFile("davit-migrate", null), READ, WRITE, DELETE_ON_CLOSE);
        try {
            in.transferTo(Channels.newOutputStream(copy));
            return copy;
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }
}
