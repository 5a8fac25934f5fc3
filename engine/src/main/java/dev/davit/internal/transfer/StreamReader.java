package dev.davit.internal.transfer;

import dev.davit.analysis.Token;
import dev.davit.error.DocumentException;
import dev.davit.error.StorageException;
import dev.davit.internal.Names;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Store;
import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.match.DocumentValues;
import dev.davit.schema.ValueType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads what {@link StreamWriter} wrote. No count in the stream sizes an allocation. */
public final class StreamReader {
    private final Frames.Input in;
    private final List<String> words = new ArrayList<>();
    private final Set<String> knownFields = new HashSet<>();
    private final Map<String, ValueType> knownValues = new HashMap<>();

    private interface ItemReader<T> {
        T read() throws IOException;
    }

    private StreamReader(Frames.Input in) {
        this.in = in;
    }

    /**
     * Makes an index in the store from the stream, which is left just past the saved index.
     *
     * @throws StorageException if the stream is not a saved index, or is damaged or too new
     */
    public static void load(InputStream stream, Store target) throws IOException {
        try {
            Transfer.create(target, sink -> {
                try {
                    return new StreamReader(open(stream)).pour(sink);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Frames.Input open(InputStream stream) throws IOException {
        byte[] magic = stream.readNBytes(StreamWriter.MAGIC.length());
        if (!StreamWriter.MAGIC.startsWith(new String(magic, StandardCharsets.ISO_8859_1))) {
            throw new StorageException("the stream is not a saved Davit index");
        }
        int format = stream.read();
        if (format < 0) {
            throw new StorageException("the saved index is truncated: it ends at byte " + magic.length);
        } else if (format != StreamWriter.FORMAT) {
            throw new StorageException("the saved index has format " + format + " and this Davit reads format "
                    + StreamWriter.FORMAT + "; upgrade Davit to load it");
        }
        return new Frames.Input(stream, magic.length + 1);
    }

    private Metadata pour(Consumer<AnalyzedDocument> sink) throws IOException {
        Metadata metadata = Metadata.fromJson(string());
        metadata.fields().forEach(field -> knownFields.add(field.name()));
        knownValues.putAll(metadata.schema().values());
        while (in.read() != 0) {
            AnalyzedDocument document;
            try {
                document = document();
            } catch (IllegalArgumentException | DocumentException e) {
                throw in.damaged(String.valueOf(e.getMessage()));
            }
            sink.accept(document);
        }
        in.finish();
        return metadata;
    }

    private AnalyzedDocument document() throws IOException {
        String key = string();
        BoostValues boostValues = new BoostValues(word(), float64(), float64());
        Map<String, List<Token>> fields = new LinkedHashMap<>();
        for (int left = number(); left > 0; left--) {
            fields.put(fieldName(), tokens());
        }
        Set<String> writtenForms = new HashSet<>();
        for (int left = number(); left > 0; left--) {
            writtenForms.add(word());
        }
        Map<String, List<String>> stored = lists(this::fieldName, this::string);
        DocumentValues values = new DocumentValues(
                lists(() -> valueName(ValueType.TAG), this::word),
                lists(() -> valueName(ValueType.NUMBER, ValueType.DATE), this::float64),
                lists(() -> valueName(ValueType.STRING), this::string));
        return new AnalyzedDocument(key, fields, writtenForms, boostValues, stored, values);
    }

    private List<Token> tokens() throws IOException {
        List<Token> tokens = new ArrayList<>();
        int index = 0;
        int start = 0;
        for (int left = number(); left > 0; left--) {
            String term = word();
            index += number();
            int width = number();
            start += number();
            tokens.add(new Token(term, index, width, start, number()));
        }
        return tokens;
    }

    private <T> Map<String, List<T>> lists(ItemReader<String> names, ItemReader<T> items) throws IOException {
        Map<String, List<T>> lists = new LinkedHashMap<>();
        for (int listsLeft = number(); listsLeft > 0; listsLeft--) {
            String name = names.read();
            List<T> list = new ArrayList<>();
            for (int left = number(); left > 0; left--) {
                list.add(items.read());
            }
            lists.put(name, List.copyOf(list));
        }
        return lists;
    }

    private String valueName(ValueType... types) throws IOException {
        String name = word();
        if (!Arrays.asList(types).contains(knownValues.get(name))) {
            throw in.damaged("a document has the unlisted value " + Names.quote(name));
        }
        return name;
    }

    private String fieldName() throws IOException {
        String name = word();
        if (!knownFields.contains(name)) {
            throw in.damaged("a document has the unlisted field " + Names.quote(name));
        }
        return name;
    }

    private String word() throws IOException {
        int number = number();
        if (number == 0) {
            words.add(string());
            return words.get(words.size() - 1);
        } else if (number > words.size()) {
            throw in.damaged("it refers to a word that it never gave");
        }
        return words.get(number - 1);
    }

    private String string() throws IOException {
        return bytes(number()).toString(StandardCharsets.UTF_8);
    }

    private double float64() throws IOException {
        return ByteBuffer.wrap(bytes(Double.BYTES).toByteArray()).getDouble();
    }

    private ByteArrayOutputStream bytes(int count) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            bytes.write(in.read());
        }
        return bytes;
    }

    private int number() throws IOException {
        long value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int next = in.read();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80 && value <= Integer.MAX_VALUE) {
                return (int) value;
            }
        }
        throw in.damaged("a number is out of range");
    }
}
