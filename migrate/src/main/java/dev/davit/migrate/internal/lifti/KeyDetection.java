package dev.davit.migrate.internal.lifti;

import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.migrate.internal.Damage;
import dev.davit.migrate.internal.KeyLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A LIFTI file does not say what type its keys have. A wrong type soon loses its place, so each is simply tried. */
final class KeyDetection {
    private static final int EXAMPLES = 3;

    /** The types under which the whole file reads, each with its first keys. */
    private final Map<KeyLayout<?>, List<String>> fitting = new LinkedHashMap<>();

    private final List<Damage> failures = new ArrayList<>();

    private KeyDetection(Header header) {
        for (KeyLayout<?> keys : KeyLayout.BUILT_IN) {
            List<String> examples = new ArrayList<>();
            try {
                Parser.parse(header, keys, new Parser.Listener() {
                    @Override
                    public void document(int id, DocumentRow row) {
                        if (examples.size() < EXAMPLES) {
                            examples.add(Names.quote(row.key()));
                        }
                    }
                });
                fitting.put(keys, examples);
            } catch (Damage damage) {
                failures.add(damage);
            }
        }
    }

    /** Returns the one type that fits, or throws. */
    static KeyLayout<?> detect(Header header) {
        KeyDetection detection = new KeyDetection(header);
        if (detection.fitting.isEmpty()) {
            Damage furthest = detection.failures.stream()
                    .max(Comparator.comparingLong(Damage::offset))
                    .orElseThrow();
            throw furthest.orElse("its keys are of a custom type");
        } else if (detection.fitting.size() > 1) {
            throw new SchemaException("a LIFTI file does not say what type its keys have, and these could be "
                    + detection.choices() + "; say which with --key-type, or Migration.keys");
        }
        return detection.fitting.keySet().iterator().next();
    }

    /** Explains a failure under the given type: it is damage unless another type fits. */
    static RuntimeException blame(Header header, KeyLayout<?> keys, Damage damage) {
        KeyDetection detection = new KeyDetection(header);
        return detection.fitting.isEmpty()
                ? damage
                : new SchemaException("the file cannot be read with the key type " + keys.name() + " ("
                        + damage.getMessage() + "), but it can with " + detection.choices());
    }

    private String choices() {
        return fitting.entrySet().stream()
                .map(fit -> fit.getKey().name()
                        + (fit.getValue().isEmpty() ? "" : " (" + String.join(", ", fit.getValue()) + ")"))
                .collect(Collectors.joining(" or "));
    }
}
