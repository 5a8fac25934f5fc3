package dev.davit;

import dev.davit.JsonMembers.Scalar;
import dev.davit.error.DocumentException;
import dev.davit.internal.IsoDate;
import dev.davit.internal.Names;
import dev.davit.internal.catalog.MemberRules;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Puts the members of one JSON object where a schema says: into the key, values, boosts and fields. */
final class JsonMapping<K> {
    private final String json;
    private final Schema schema;
    private final MemberRules rules;
    private final Map<String, List<Scalar>> members;
    private final Map<String, List<Scalar>> ignoringCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final String key;
    private final Document<K> document;

    JsonMapping(String json, KeyCodec<K> keys, Schema schema) {
        this.json = json;
        this.schema = schema;
        this.rules = new MemberRules(schema);
        this.members = JsonMembers.of(json);
        members.forEach((path, scalars) ->
                ignoringCase.computeIfAbsent(path, unused -> new ArrayList<>()).addAll(scalars));
        String keyPath = MemberRules.key(schema);
        List<String> given = texts(keyPath);
        if (given.size() != 1) {
            throw new IllegalArgumentException(
                    "a document needs one key in the member " + Names.quote(keyPath) + ", but has " + given.size());
        }
        this.key = given.get(0);
        this.document = Document.of(parse(keyPath, key, keys::decode, "a key of the type " + keys.name()));
    }

    Document<K> toDocument() {
        schema.values().forEach(this::addValues);
        rules.freshness().ifPresent(path -> single(path).ifPresent(text -> document.freshness(date(path, text))));
        rules.magnitude().ifPresent(path -> single(path).ifPresent(text -> document.magnitude(number(path, text))));
        rules.readFields(members, document::addText, reason -> new DocumentException(key, reason));
        return document;
    }

    private void addValues(String path, ValueType type) {
        for (String text : rules.isWholeRecord(path) ? List.of(json) : texts(path)) {
            switch (type) {
                case TAG -> document.tag(path, text);
                case STRING -> document.string(path, text);
                case NUMBER -> document.number(path, number(path, text));
                case DATE -> document.date(path, date(path, text));
            }
        }
    }

    /** A blank string counts as missing. */
    private List<String> texts(String path) {
        return members.getOrDefault(path, ignoringCase.getOrDefault(path, List.of())).stream()
                .map(Scalar::text)
                .filter(text -> !text.isBlank())
                .toList();
    }

    private Optional<String> single(String path) {
        List<String> texts = texts(path);
        if (texts.size() > 1) {
            throw new DocumentException(key, Names.quote(path) + " has more than one value");
        }
        return texts.stream().findFirst();
    }

    private double number(String path, String text) {
        return parse(path, text, it -> new BigDecimal(it).doubleValue(), "a number");
    }

    private Instant date(String path, String text) {
        return parse(path, text, it -> IsoDate.parse(it).first(), "an ISO 8601 date");
    }

    private <T> T parse(String path, String text, Function<String, T> parser, String expected) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new DocumentException(key, Names.quote(text) + " in " + Names.quote(path) + " is not " + expected);
        }
    }
}
