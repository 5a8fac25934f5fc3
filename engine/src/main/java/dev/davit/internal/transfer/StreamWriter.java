package dev.davit.internal.transfer;

import dev.davit.analysis.Token;
import dev.davit.internal.Unicode;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Metadata;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes an index as a stream, in format 1. Numbers are big-endian; {@code var} is 7 bits to a byte, low bits first.
 *
 * <pre>
 * stream   = "DAVIT", byte format, frames of (string metadata, (byte 1, document)..., byte 0)
 * document = string key, word type, float64 freshness, float64 magnitude,
 *            var n, n (word field, var m, m token), var n, n word writtenForm,
 *            lists of string stored, lists of word tag, lists of float64 number or date, lists of string
 * lists    = var n, n (word name, var m, m item)
 * token    = word term, var index step, var width, var start step, var length
 * word     = var 0 and a string on first use, and after that var k for the k-th such word, from 1
 * string   = var length, UTF-8
 * </pre>
 *
 * @see Frames
 */
public final class StreamWriter {
    static final String MAGIC = "DAVIT";
    static final int FORMAT = 1;

    private final Frames.Output out;
    private final Map<String, Integer> words = new HashMap<>();

    private interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    private StreamWriter(OutputStream out) {
        this.out = new Frames.Output(out);
    }

    /** Writes a view with the given metadata, and flushes the stream but leaves it open. */
    public static void write(View view, Metadata metadata, OutputStream stream) throws IOException {
        stream.write(MAGIC.getBytes(StandardCharsets.US_ASCII));
        stream.write(FORMAT);
        StreamWriter writer = new StreamWriter(stream);
        writer.string(metadata.toJson());
        try {
            view.forEachDocument(document -> {
                try {
                    writer.document(document);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.out.write(0);
        writer.out.finish();
    }

    private void document(AnalyzedDocument document) throws IOException {
        out.write(1);
        string(document.key());
        word(document.boostValues().type());
        float64(document.boostValues().freshness());
        float64(document.boostValues().magnitude());
        number(document.fields().size());
        for (Map.Entry<String, List<Token>> field : document.fields().entrySet()) {
            word(field.getKey());
            tokens(field.getValue());
        }
        number(document.writtenForms().size());
        for (String form : document.writtenForms()) {
            word(form);
        }
        lists(document.stored(), this::string);
        lists(document.values().tags(), this::word);
        lists(document.values().numbers(), this::float64);
        lists(document.values().strings(), this::string);
    }

    private <T> void lists(Map<String, List<T>> lists, ItemWriter<T> writer) throws IOException {
        number(lists.size());
        for (Map.Entry<String, List<T>> list : new TreeMap<>(lists).entrySet()) {
            word(list.getKey());
            number(list.getValue().size());
            for (T item : list.getValue()) {
                writer.write(item);
            }
        }
    }

    private void tokens(List<Token> tokens) throws IOException {
        number(tokens.size());
        int index = 0;
        int start = 0;
        for (Token token : tokens) {
            word(token.term());
            number(token.index() - index);
            number(token.width());
            number(token.start() - start);
            number(token.length());
            index = token.index();
            start = token.start();
        }
    }

    private void word(String word) throws IOException {
        Integer known = words.putIfAbsent(word, words.size() + 1);
        number(known == null ? 0 : known);
        if (known == null) {
            string(word);
        }
    }

    private void string(String text) throws IOException {
        byte[] bytes = Unicode.wellFormed(text).getBytes(StandardCharsets.UTF_8);
        number(bytes.length);
        for (byte each : bytes) {
            out.write(each);
        }
    }

    private void float64(double value) throws IOException {
        for (byte each : ByteBuffer.allocate(Double.BYTES).putDouble(value).array()) {
            out.write(each);
        }
    }

    private void number(int value) throws IOException {
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }
}
