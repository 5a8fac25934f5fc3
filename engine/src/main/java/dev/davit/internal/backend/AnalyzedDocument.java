package dev.davit.internal.backend;

import dev.davit.analysis.Token;
import dev.davit.error.DocumentException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.internal.Unicode;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.match.DocumentValues;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A document as a backend stores it, whether it came from text, from another backend or from an old file.
 *
 * @param key as its codec writes it
 * @param fields the tokens of each field, by stored name, in order of token index. A field's length is their number.
 *     Where a source has no offsets, a token's start and length are 0.
 * @param writtenForms the words that a stemmer changed, as they were before
 * @param boostValues what its boost is computed from
 * @param stored the text that the index keeps, by field
 * @param values its tags, numbers, dates and strings
 */
public record AnalyzedDocument(
        String key,
        Map<String, List<Token>> fields,
        Set<String> writtenForms,
        BoostValues boostValues,
        Map<String, List<String>> stored,
        DocumentValues values) {
    /** An order in which tokens that were stored can be put again. */
    public static final Comparator<Token> TOKEN_ORDER =
            Comparator.comparingInt(Token::index).thenComparingInt(Token::start);

    /** Lucene's highest token index. */
    private static final int MAX_INDEX = Integer.MAX_VALUE - 128;

    /** Throws {@link DocumentException} for anything that some backend could not store as it is. */
    public AnalyzedDocument {
        if (key.length() > Limits.TERM_LENGTH || !Unicode.isWellFormed(key)) {
            throw new DocumentException(
                    key, "a key must be whole Unicode text of at most " + Limits.TERM_LENGTH + " characters");
        }
        if (Double.isInfinite(boostValues.freshness()) || Double.isInfinite(boostValues.magnitude())) {
            throw new DocumentException(key, "its freshness and magnitude must be finite");
        }
        fields.forEach((field, tokens) -> check(key, field, tokens));
        check(key, values);
        boostValues = boostValues.isEmpty() ? BoostValues.NONE : boostValues;
    }

    /** Creates a document with no values. */
    public AnalyzedDocument(
            String key,
            Map<String, List<Token>> fields,
            Set<String> writtenForms,
            BoostValues boostValues,
            Map<String, List<String>> stored) {
        this(key, fields, writtenForms, boostValues, stored, DocumentValues.NONE);
    }

    /** Returns the last token index of a field with these tokens. */
    public static int lastIndex(List<Token> tokens) {
        int last = -1;
        for (Token token : tokens) {
            last = Math.max(last, token.lastIndex());
        }
        return last;
    }

    private static void check(String key, DocumentValues values) {
        values.tags().forEach((name, tags) -> {
            if (tags.stream().anyMatch(tag -> tag.length() > Limits.TERM_LENGTH)) {
                throw new DocumentException(
                        key, "its tag " + Names.quote(name) + " is longer than " + Limits.TERM_LENGTH + " characters");
            }
        });
        values.numbers().forEach((name, numbers) -> {
            if (numbers.stream().anyMatch(number -> number.isInfinite())) {
                throw new DocumentException(key, "its number " + Names.quote(name) + " must be finite");
            }
        });
    }

    private static void check(String key, String field, List<Token> tokens) {
        int index = 0;
        int start = 0;
        for (Token token : tokens) {
            if (token.term().length() > Limits.TERM_LENGTH) {
                throw fault(key, field, token, "is longer than " + Limits.TERM_LENGTH + " characters");
            } else if (token.index() < index || token.start() < start) {
                throw fault(key, field, token, "has a lower token index or start than the one before it");
            } else if (token.term().isEmpty() || token.lastIndex() > MAX_INDEX) {
                throw fault(key, field, token, "is empty, or has a token index above " + MAX_INDEX);
            }
            index = token.index();
            start = token.start();
        }
    }

    private static DocumentException fault(String key, String field, Token token, String what) {
        return new DocumentException(
                key, "the token at offset " + token.start() + " of the field " + Names.quote(field) + " " + what);
    }
}
