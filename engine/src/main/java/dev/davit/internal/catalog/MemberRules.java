package dev.davit.internal.catalog;

import dev.davit.internal.Names;
import dev.davit.schema.DocumentType;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueBoost;
import dev.davit.schema.ValueType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a schema makes of a record's members, which are named by path. Whoever reads records parses their values. */
public final class MemberRules {
    private final Schema schema;
    private final DocumentType type;
    private final Set<String> declared = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** The members that are read as something else, and are fields too only if declared as such. */
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** One value of a member. */
    public interface Scalar {
        /** Returns it as it was written. */
        String text();

        /** Tells whether it is neither a number nor a boolean, and so becomes a field without being declared. */
        boolean isText();

        /** Tells whether it comes from a table, where a dot in a name need not mean an object. */
        default boolean isCell() {
            return false;
        }
    }

    /** Takes a record's text. */
    @FunctionalInterface
    public interface Fields {
        /** Takes one field; {@code family} is null unless it is dynamic. */
        void add(@Nullable String family, String name, List<String> values);
    }

    /** Reads the rules out of a schema. */
    public MemberRules(Schema schema) {
        this.schema = schema;
        this.type = schema.types().getOrDefault(DocumentType.DEFAULT_NAME, DocumentType.UNBOOSTED);
        declared.addAll(schema.fields().keySet());
        taken.addAll(valueMembers());
        taken.add(key(schema));
    }

    /** Returns the member that holds the key. */
    public static String key(Schema schema) {
        return schema.key().orElse("id");
    }

    /** Returns the member that holds the date for the freshness boost, if any. */
    public Optional<String> freshness() {
        return type.freshness().flatMap(ValueBoost::from);
    }

    /** Returns the member that holds the number for the magnitude boost, if any. */
    public Optional<String> magnitude() {
        return type.magnitude().flatMap(ValueBoost::from);
    }

    /** Tells whether a declared value stands for the whole record, and not for a member. */
    public boolean isWholeRecord(String value) {
        return value.equals(Schema.WHOLE_RECORD) && schema.values().get(value) == ValueType.STRING;
    }

    /** Returns the members that values and boosts are read from. */
    public List<String> valueMembers() {
        return Stream.concat(
                        schema.values().keySet().stream().filter(name -> !isWholeRecord(name)),
                        Stream.of(freshness(), magnitude()).flatMap(Optional::stream))
                .toList();
    }

    /**
     * Passes on the members that are fields, in order.
     *
     * @param fault makes the exception for a record that has text where an object belongs, or the reverse
     */
    public void readFields(
            Map<String, ? extends List<? extends Scalar>> members,
            Fields fields,
            Function<String, RuntimeException> fault) {
        members.forEach((path, scalars) -> {
            if (declared.contains(path)) {
                fields.add(null, path, texts(scalars.stream()));
                return;
            }
            String family = familyOf(path);
            if (family != null && family.length() == path.length()) {
                throw fault.apply(notAnObject(path, scalars));
            } else if (family != null) {
                fields.add(family, path.substring(family.length() + 1), texts(scalars.stream()));
            } else if (declared.isEmpty() && !taken.contains(path)) {
                List<String> texts = texts(scalars.stream().filter(Scalar::isText));
                if (!texts.isEmpty()) {
                    fields.add(null, path, texts);
                }
            } else if (isLostInField(path, scalars, members.keySet())) {
                throw fault.apply("the field " + Names.quote(parentOf(path))
                        + " holds an object, not text; declare its members, as in " + Names.quote(path));
            }
        });
    }

    private @Nullable String familyOf(String path) {
        for (String family : schema.dynamicFields().keySet()) {
            if (path.equalsIgnoreCase(family) || isWithin(path, family)) {
                return family;
            }
        }
        return null;
    }

    /** Tells whether this is text in an object that was declared as a field, so that none of it would be indexed. */
    private boolean isLostInField(String path, List<? extends Scalar> scalars, Set<String> paths) {
        String parent = parentOf(path);
        return declared.contains(parent)
                && !taken.contains(path)
                && scalars.stream().anyMatch(scalar -> scalar.isText() && !scalar.isCell())
                && paths.stream().noneMatch(parent::equalsIgnoreCase)
                && declared.stream().noneMatch(field -> isWithin(field, parent));
    }

    private static String notAnObject(String path, List<? extends Scalar> scalars) {
        String fault = Names.quote(path) + " holds dynamic fields and must be an object";
        return scalars.stream().anyMatch(Scalar::isCell)
                ? fault + "; in a table, name the columns as in " + Names.quote(path + ".colour")
                : fault;
    }

    private static String parentOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    private static boolean isWithin(String path, String parent) {
        return path.regionMatches(true, 0, parent, 0, parent.length()) && path.startsWith(".", parent.length());
    }

    private static List<String> texts(Stream<? extends Scalar> scalars) {
        return scalars.map(Scalar::text).toList();
    }
}
