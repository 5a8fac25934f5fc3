package dev.davit.internal.memory;

import dev.davit.analysis.Token;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.match.DocumentValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An analysed document with its tokens grouped by term and packed into arrays. */
record PackedDocument(
        String key,
        List<Field> fields,
        List<String> writtenForms,
        BoostValues boostValues,
        Map<String, List<String>> stored,
        DocumentValues values) {
    /** A token is its index, width, start and length. */
    private static final int INTS_PER_TOKEN = 4;

    static PackedDocument of(AnalyzedDocument document) {
        List<Field> fields = document.fields().entrySet().stream()
                .filter(field -> !field.getValue().isEmpty())
                .map(field -> new Field(field.getKey(), field.getValue()))
                .toList();
        return new PackedDocument(
                document.key(),
                fields,
                List.copyOf(document.writtenForms()),
                document.boostValues(),
                document.stored(),
                document.values());
    }

    AnalyzedDocument unpack() {
        Map<String, List<Token>> tokens = new LinkedHashMap<>();
        fields.forEach(field -> tokens.put(field.name, field.tokens()));
        return new AnalyzedDocument(key, tokens, new HashSet<>(writtenForms), boostValues, stored, values);
    }

    /** One field. Its distinct terms are numbered from 0. */
    static final class Field {
        final String name;
        final int length;
        final int lastIndex;
        final String[] terms;

        /** For each term, the number of its first token in {@link #packed}; then the number of tokens. */
        private final int[] firstTokens;

        private final int[] packed;

        Field(String name, List<Token> tokens) {
            Map<String, List<Token>> byTerm = new LinkedHashMap<>();
            tokens.forEach(token -> byTerm.computeIfAbsent(token.term(), unused -> new ArrayList<>(2))
                    .add(token));
            this.name = name;
            length = tokens.size();
            lastIndex = AnalyzedDocument.lastIndex(tokens);
            terms = byTerm.keySet().toArray(String[]::new);
            firstTokens = new int[terms.length + 1];
            packed = new int[INTS_PER_TOKEN * length];
            int at = 0;
            int term = 0;
            for (List<Token> occurrences : byTerm.values()) {
                for (Token token : occurrences) {
                    packed[at++] = token.index();
                    packed[at++] = token.width();
                    packed[at++] = token.start();
                    packed[at++] = token.length();
                }
                firstTokens[++term] = at / INTS_PER_TOKEN;
            }
        }

        List<Token> occurrences(int term) {
            List<Token> tokens = new ArrayList<>();
            for (int at = INTS_PER_TOKEN * firstTokens[term];
                    at < INTS_PER_TOKEN * firstTokens[term + 1];
                    at += INTS_PER_TOKEN) {
                tokens.add(new Token(terms[term], packed[at], packed[at + 1], packed[at + 2], packed[at + 3]));
            }
            return tokens;
        }

        private List<Token> tokens() {
            return IntStream.range(0, terms.length)
                    .mapToObj(this::occurrences)
                    .flatMap(List::stream)
                    .sorted(AnalyzedDocument.TOKEN_ORDER)
                    .toList();
        }
    }
}
