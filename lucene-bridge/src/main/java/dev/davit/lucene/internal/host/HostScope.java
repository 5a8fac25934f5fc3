package dev.davit.lucene.internal.host;

import dev.davit.error.QueryException;
import dev.davit.internal.Names;
import dev.davit.internal.bind.Scope;
import dev.davit.internal.match.FieldGroup;
import dev.davit.query.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;

/** A parser's fields as they are in some segments. With no segments, a pattern stands for no field yet. */
final class HostScope implements Scope {
    private final HostFields fields;
    private final HostSettings settings;
    private final List<LeafReaderContext> segments;
    private final Map<String, FieldGroup> named = new HashMap<>();
    private @Nullable List<FieldGroup> everyField;
    private @Nullable Set<String> indexed;
    private boolean usedPattern;

    HostScope(HostFields fields, List<LeafReaderContext> segments) {
        this.fields = fields;
        this.settings = fields.settings();
        this.segments = segments;
    }

    /** Tells whether the fields given out so far depend on the segments. */
    boolean usedPattern() {
        return usedPattern;
    }

    @Override
    public List<FieldGroup> everyField() {
        if (everyField == null) {
            Map<String, Double> boosts = new LinkedHashMap<>(settings.searched().names());
            if (!settings.searched().patterns().isEmpty()) {
                usedPattern = true;
                for (String field : indexed()) {
                    boosts.computeIfAbsent(field, settings.searched()::boost);
                }
            }
            everyField = settings.analyzeAs() != null || boosts.isEmpty()
                    ? List.of(group(Objects.requireNonNullElseGet(settings.analyzeAs(), this::sampleField), boosts))
                    : boosts.entrySet().stream()
                            .map(field -> group(field.getKey(), Map.of(field.getKey(), field.getValue())))
                            .toList();
        }
        return everyField;
    }

    @Override
    public FieldGroup field(String name, int position) {
        return named.computeIfAbsent(name, unused -> {
            String field = spelling(name);
            Double boost = boost(field);
            if (boost == null) {
                List<String> known = Stream.concat(
                                settings.searched().spellings(),
                                settings.nameable().spellings())
                        .toList();
                throw new QueryException(Names.unknown("field", name, known), position);
            }
            return group(field, Map.of(field, boost));
        });
    }

    @Override
    public Operator defaultOperator() {
        return settings.defaultOperator();
    }

    private @Nullable Double boost(String field) {
        Double boost = settings.searched().boost(field);
        return boost != null ? boost : settings.nameable().boost(field);
    }

    /** Field names ignore case, but Lucene's do not: the very spelling wins, and then the first that is like it. */
    private String spelling(String typed) {
        List<String> names = new ArrayList<>(settings.searched().names().keySet());
        names.addAll(settings.nameable().names().keySet());
        if (names.stream().noneMatch(typed::equalsIgnoreCase)) {
            usedPattern = true;
            names.addAll(indexed());
        }
        return names.contains(typed)
                ? typed
                : names.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
    }

    /** Returns a name that the first pattern matches, for an analyzer that knows fields by pattern too. */
    private String sampleField() {
        return settings.searched().patterns().get(0).text();
    }

    private Set<String> indexed() {
        if (indexed == null) {
            indexed = new TreeSet<>();
            for (LeafReaderContext segment : segments) {
                for (FieldInfo field : segment.reader().getFieldInfos()) {
                    if (field.getIndexOptions() != IndexOptions.NONE) {
                        indexed.add(field.name);
                    }
                }
            }
        }
        return indexed;
    }

    private FieldGroup group(String analyzedAs, Map<String, Double> boosts) {
        Set<String> withoutPositions = new HashSet<>();
        for (String name : boosts.keySet()) {
            for (LeafReaderContext segment : segments) {
                FieldInfo field = segment.reader().getFieldInfos().fieldInfo(name);
                if (field != null && field.getIndexOptions() == IndexOptions.NONE) {
                    throw new QueryException("the field " + Names.quote(name)
                            + " is not indexed as text; search another field, or index it as a TextField");
                } else if (field != null
                        && field.getIndexOptions().compareTo(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS) < 0) {
                    withoutPositions.add(name);
                }
            }
        }
        return fields.group(analyzedAs, boosts, withoutPositions);
    }
}
