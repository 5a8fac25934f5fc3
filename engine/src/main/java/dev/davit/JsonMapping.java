package dev.davit;

import dev.davit.JsonMembers.Scalar;
import dev.davit.error.DocumentException;
import dev.davit.internal.Names;
import dev.davit.schema.DocumentType;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueBoost;
import dev.davit.schema.ValueType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Puts the members of one JSON object where a schema says: into the key, values, boosts and fields. */
final class JsonMapping<K> {
    private final String json;
    private final Schema schema;
    private final Map<String, List<Scalar>> members;
    private final Map<String, List<Scalar>> ignoringCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The paths that have been read as something other than a field. */
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private final String key;
    private final Document<K> document;

    JsonMapping(String json, KeyCodec<K> keys, Schema schema) {
        this.json = json;
        this.schema = schema;
        this.members = JsonMembers.of(json);
        members.forEach((path, scalars) ->
                ignoringCase.computeIfAbsent(path, unused -> new ArrayList<>()).addAll(scalars));
        String keyPath = schema.key().orElse("id");
        List<String> given = take(keyPath);
        if (given.size() != 1) {
            throw new IllegalArgumentException(
                    "a document needs one key in the member " + Names.quote(keyPath) + ", but has " + given.size());
        }
        this.key = given.get(0);
        this.document = Document.of(parse(keyPath, key, keys::decode, "a key of the type " + keys.name()));
    }

    Document<K> toDocument() {
        schema.values().forEach(this::addValues);
        DocumentType type = schema.types().getOrDefault(DocumentType.DEFAULT_NAME, DocumentType.UNBOOSTED);
        type.freshness()
                .flatMap(ValueBoost::from)
                .ifPresent(path -> single(path).ifPresent(text -> document.freshness(date(path, text))));
        type.magnitude()
                .flatMap(ValueBoost::from)
                .ifPresent(path -> single(path).ifPresent(text -> document.magnitude(number(path, text))));
        Set<String> declared = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        declared.addAll(schema.fields().keySet());
        members.forEach((path, scalars) -> {
            if (declared.contains(path)) {
                document.field(path, texts(scalars));
            } else if (!addDynamic(path, scalars) && !taken.contains(path)) {
                addUndeclared(path, scalars, declared);
            }
        });
        return document;
    }

    private void addValues(String path, ValueType type) {
        boolean whole = type == ValueType.STRING && path.equals(Schema.WHOLE_RECORD);
        for (String text : whole ? List.of(json) : take(path)) {
            switch (type) {
                case TAG -> document.tag(path, text);
                case STRING -> document.string(path, text);
                case NUMBER -> document.number(path, number(path, text));
                case DATE -> document.date(path, date(path, text));
            }
        }
    }

    private boolean addDynamic(String path, List<Scalar> scalars) {
        for (String family : schema.dynamicFields().keySet()) {
            if (path.equalsIgnoreCase(family)) {
                throw new DocumentException(key, Names.quote(path) + " holds dynamic fields and must be an object");
            } else if (isWithin(path, family)) {
                document.dynamicField(family, path.substring(family.length() + 1), texts(scalars));
                return true;
            }
        }
        return false;
    }

    private void addUndeclared(String path, List<Scalar> scalars, Set<String> declared) {
        List<String> strings = texts(scalars.stream().filter(Scalar::isString).toList());
        String parent = path.substring(0, Math.max(0, path.lastIndexOf('.')));
        if (strings.isEmpty()) {
            return;
        } else if (declared.isEmpty()) {
            document.field(path, strings);
        } else if (declared.contains(parent)
                && !ignoringCase.containsKey(parent)
                && declared.stream().noneMatch(field -> isWithin(field, parent))) {
            throw new DocumentException(
                    key,
                    "the field " + Names.quote(parent) + " holds an object, not text; declare its members, as in "
                            + Names.quote(path));
        }
    }

    /** A blank string counts as missing. */
    private List<String> take(String path) {
        taken.add(path);
        return texts(members.getOrDefault(path, ignoringCase.getOrDefault(path, List.of()))).stream()
                .filter(text -> !text.isBlank())
                .toList();
    }

    private Optional<String> single(String path) {
        List<String> texts = take(path);
        if (texts.size() > 1) {
            throw new DocumentException(key, Names.quote(path) + " has more than one value");
        }
        return texts.stream().findFirst();
    }

    private double number(String path, String text) {
        return parse(path, text, it -> new BigDecimal(it).doubleValue(), "a number");
    }

    private Instant date(String path, String text) {
        return parse(path, text, JsonMapping::instant, "an ISO 8601 date");
    }

    private <T> T parse(String path, String text, Function<String, T> parser, String expected) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new DocumentException(key, Names.quote(text) + " in " + Names.quote(path) + " is not " + expected);
        }
    }

    private static Instant instant(String text) {
        int time = text.indexOf('T');
        if (time < 0) {
            return LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        boolean hasOffset = text.endsWith("Z") || text.indexOf('+', time) > 0 || text.indexOf('-', time) > 0;
        return hasOffset
                ? OffsetDateTime.parse(text).toInstant()
                : LocalDateTime.parse(text).toInstant(ZoneOffset.UTC);
    }

    private static boolean isWithin(String path, String parent) {
        return path.regionMatches(true, 0, parent, 0, parent.length()) && path.startsWith(".", parent.length());
    }

    private static List<String> texts(List<Scalar> scalars) {
        return scalars.stream().map(Scalar::text).toList();
    }
}
