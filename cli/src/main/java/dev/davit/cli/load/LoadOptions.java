package dev.davit.cli.load;

import dev.davit.KeyCodec;
import dev.davit.Keys;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.ReadOptions;
import dev.davit.cli.input.SynonymsFile;
import dev.davit.cli.input.TextFile;
import dev.davit.error.SchemaException;
import dev.davit.schema.Schema;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads documents. */
public final class LoadOptions {
    /** The key types. The last two are .NET's names. */
    enum KeyType {
        INT(Keys.INT),
        LONG(Keys.LONG),
        STRING(Keys.STRING),
        UUID(Keys.UUID),
        UINT(Keys.LONG),
        GUID(Keys.UUID);

        @SuppressWarnings("ImmutableEnumChecker") // The built-in codecs have no state.
        final KeyCodec<?> codec;

        KeyType(KeyCodec<?> codec) {
            this.codec = codec;
        }
    }

    @Option(names = "--schema", paramLabel = "FILE", description = "The schema, as JSON.")
    @Nullable
    Path schema;

    @Option(names = "--synonyms", paramLabel = "FILE", description = "Add a Solr synonyms file to the thesaurus.")
    @Nullable
    Path synonyms;

    @Option(names = "--key", paramLabel = "NAME", description = "The member that holds the key. Default: id.")
    @Nullable
    String key;

    @Option(
            names = "--key-type",
            paramLabel = "TYPE",
            description = "long, int, string or uuid. Default: that of the first records.")
    @Nullable
    KeyType keyType;

    @Option(names = "--first-number", paramLabel = "N", description = "Number records that have no key from N.")
    @Nullable
    Long firstNumber;

    @Option(names = "--skip-bad", description = "Report bad records and go on without them.")
    boolean skipBad;

    @Option(names = "--threads", paramLabel = "N", description = "Threads that index. Default: one a core, up to 4.")
    int threads = Math.min(4, Runtime.getRuntime().availableProcessors());

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy, for dates such as 01/02/2024.")
    Dates.@Nullable Order dateOrder;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, for numbers such as 1,234.")
    Numbers.@Nullable Mark decimal;

    @Mixin
    ReadOptions reading = new ReadOptions();

    /** Returns how files are decoded. */
    public ReadOptions reading() {
        return reading;
    }

    /** Returns the number of threads that was asked for. */
    public int threads() {
        return threads;
    }

    /** Returns the schema of {@code --schema}, else the given one, with what {@code --synonyms} and {@code --key} add. */
    public Schema schemaOr(Schema otherwise, InputStream standardInput) {
        Schema chosen = schema == null ? otherwise : read(schema, standardInput, reading);
        if (synonyms != null) {
            try (TextFile file = TextFile.open(synonyms, standardInput, reading)) {
                chosen = chosen.withThesaurus(SynonymsFile.addTo(chosen.thesaurus(), file));
            }
        }
        return key == null ? chosen : chosen.withKey(key);
    }

    /** Reads a schema file. */
    public static Schema read(Path schema, InputStream standardInput, ReadOptions reading) {
        try (TextFile file = TextFile.open(schema, standardInput, reading)) {
            return Schema.fromJson(file.readAll());
        } catch (SchemaException e) {
            throw new InputException(
                    schema.toString(), String.valueOf(e.getMessage()).replaceFirst("^schema: ", ""));
        }
    }
}
