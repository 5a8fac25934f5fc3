package dev.davit.migrate.internal.lifti;

import dev.davit.internal.Names;
import dev.davit.internal.match.BoostValues;
import dev.davit.migrate.internal.Findings;
import dev.davit.schema.DocumentType;
import dev.davit.schema.Schema;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives names to LIFTI's object types, which it numbers from 1 in the order of declaration. A schema's named types take
 * those numbers in order, and its default type the first that is left. Any further ones get types of their own, with
 * the default's boosts, because dates and numbers are compared only within a type.
 */
final class ObjectTypes {
    private final BitSet dated = new BitSet();
    private final BitSet numbered = new BitSet();
    private final Map<Integer, String> names = new HashMap<>();

    /** Returns the names of a schema's types in the order of their numbers. */
    static List<String> named(Schema schema) {
        return schema.types().keySet().stream()
                .filter(name -> !name.equals(DocumentType.DEFAULT_NAME))
                .toList();
    }

    void include(DocumentRow row) {
        if (!Double.isNaN(row.freshness())) {
            dated.set(row.objectType());
        }
        if (!Double.isNaN(row.magnitude())) {
            numbered.set(row.objectType());
        }
    }

    /** Names the types that have dates or numbers, and returns the schema with any that it had to add. */
    Schema assign(Schema given, Findings findings) {
        List<String> named = named(given);
        Schema schema = given;
        BitSet boosted = (BitSet) dated.clone();
        boosted.or(numbered);
        for (int id : boosted.stream().toArray()) {
            String name = id >= 1 && id <= named.size() ? named.get(id - 1) : DocumentType.DEFAULT_NAME;
            DocumentType type = given.types().getOrDefault(name, DocumentType.UNBOOSTED);
            if (names.containsValue(name)) {
                name = "lifti-type-" + id;
                schema = schema.withType(name, type);
            }
            names.put(id, name);
            String what = "object type " + id + (name.isEmpty() ? "" : " (" + Names.quote(name) + ")");
            report(dated.get(id), type.freshness().isPresent(), "freshness", what, findings);
            report(numbered.get(id), type.magnitude().isPresent(), "magnitude", what, findings);
        }
        return schema;
    }

    BoostValues values(DocumentRow row) {
        return new BoostValues(
                names.getOrDefault(row.objectType(), DocumentType.DEFAULT_NAME), row.freshness(), row.magnitude());
    }

    private static void report(boolean inFile, boolean inSchema, String boost, String type, Findings findings) {
        if (inFile) {
            findings.arrived("the " + boost + " of " + type);
        }
        if (inFile && !inSchema) {
            findings.warn(
                    "the " + boost + " of " + type + " does not affect scores: the schema gives it no multiplier");
        }
    }
}
