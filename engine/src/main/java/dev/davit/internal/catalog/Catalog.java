package dev.davit.internal.catalog;

import dev.davit.error.DocumentException;
import dev.davit.error.SchemaException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.internal.analysis.FieldAnalyzer;
import dev.davit.internal.bind.Binder;
import dev.davit.internal.bind.DeclaredValues;
import dev.davit.internal.bind.ScopeContext;
import dev.davit.internal.match.FieldGroup;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.TermPattern;
import dev.davit.query.Query;
import dev.davit.query.QueryParser;
import dev.davit.query.SearchBox;
import dev.davit.schema.FieldKind;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of an index at one commit, with their analyzers. Immutable. */
public final class Catalog {
    private final Metadata metadata;
    private final Definition definition;
    private final Analyzers analyzers;
    private final Components components;
    private final SortedMap<String, Field> fields;
    private final FieldScope scope;

    private Catalog(
            Metadata metadata,
            Definition definition,
            Analyzers analyzers,
            Components components,
            SortedMap<String, Field> fields,
            FieldChoice choice) {
        this.metadata = metadata;
        this.definition = definition;
        this.analyzers = analyzers;
        this.components = components;
        this.fields = fields;
        this.scope = new FieldScope(
                metadata.schema(),
                fields,
                choice,
                analyzers.of(FieldOptions.defaults()).terms());
    }

    /** Opens stored metadata, or throws {@link SchemaException} if it needs code that is missing. */
    public static Catalog of(Metadata metadata, Components components) {
        components.syntaxes.get(metadata.schema().syntax());
        Definition definition = new Definition(metadata.schema());
        Analyzers analyzers = new Analyzers(metadata.schema(), components);
        SortedMap<String, Field> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (FieldEntry entry : metadata.fields()) {
            FieldOptions options = Objects.requireNonNullElse(definition.optionsOf(entry), FieldOptions.defaults());
            fields.put(entry.name(), field(entry, fields.size(), options, metadata.schema(), analyzers));
        }
        return new Catalog(metadata, definition, analyzers, components, fields, FieldChoice.ALL);
    }

    /** Returns this catalog as the queries of one search see it. */
    public Catalog searching(FieldChoice choice) {
        return new Catalog(metadata, definition, analyzers, components, fields, choice);
    }

    /** Returns what is stored. */
    public Metadata metadata() {
        return metadata;
    }

    /** Returns the schema. */
    public Schema schema() {
        return metadata.schema();
    }

    /** Returns a field by a name that ignores case, or null. */
    public @Nullable Field field(String name) {
        return fields.get(name);
    }

    /** Returns the declared values. */
    public DeclaredValues values() {
        return scope.values();
    }

    /** Returns the stored spelling of a name that a caller gave, or throws as a query with that field would. */
    public String storedName(String name) {
        return scope.field(name, 0).boosts().keySet().stream().findFirst().orElse(name);
    }

    /** Returns the analyzer of a field that a caller named, or throws as a query with that field would. */
    public FieldAnalyzer analyzer(String name) {
        Field field = fields.get(storedName(name));
        return field == null ? analyzers.of(FieldOptions.defaults()) : field.analyzer();
    }

    /** Parses query text in a named syntax. */
    public Query parse(String text, String syntax, QueryParser.Context context) {
        QueryParser parser = components.syntaxes.get(syntax);
        if (!(parser instanceof SearchBox)) { // A search box refuses nothing: it reads as much as it can use.
            Limits.checkQueryLength(text);
        }
        return parser.parse(text, context);
    }

    /** Returns what a parser may ask of these fields, and through the two functions of {@link ScopeContext} of the documents. */
    public QueryParser.Context context(ToIntFunction<Node> counter, Function<TermPattern, Set<String>> dictionary) {
        return new ScopeContext(scope, scope.defaultAnalyzer(), schema().assumeFuzzy(), counter, dictionary);
    }

    /** Returns the fields, grouped by how a query's words are analysed for them. */
    public List<FieldGroup> everyField() {
        return scope.everyField();
    }

    /** Analyses a query for these fields. */
    public Node bind(Query query) {
        return Binder.bind(query, scope);
    }

    /** Starts gathering the fields that a batch of documents brings. */
    public Growth grow() {
        return new Growth();
    }

    private static Field field(FieldEntry entry, int order, FieldOptions options, Schema schema, Analyzers analyzers) {
        return new Field(entry, order, schema.allStored() ? options.stored(true) : options, analyzers.of(options));
    }

    /** This catalog with the fields that arrive during one batch. Not safe for use from several threads. */
    public final class Growth {
        private final SortedMap<String, Field> added = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

        private Growth() {}

        /**
         * Finds the field that a document's text goes to, or makes one that is not yet {@linkplain #add added}.
         *
         * @param family the dynamic fields that it belongs to, if any; their prefix is put before the name
         * @throws DocumentException if the text has no place
         */
        public Field resolve(String key, @Nullable String family, String bareName) {
            FieldOptions familyOptions =
                    family == null ? null : schema().dynamicFields().get(family);
            if (family != null && familyOptions == null) {
                throw new DocumentException(
                        key,
                        Names.unknown(
                                "family of dynamic fields",
                                family,
                                schema().dynamicFields().keySet()));
            }
            String name = familyOptions == null ? bareName : familyOptions.prefix() + bareName;
            boolean unspecified = name.equalsIgnoreCase(Names.UNSPECIFIED);
            if (family != null && (unspecified || definition.declares(name))) {
                throw new DocumentException(
                        key, "the dynamic field " + Names.quote(name) + " has the name of a declared field");
            }
            Field known = added.getOrDefault(name, fields.get(name));
            if (known != null) {
                if (familyOptions != null
                        && !Objects.equals(family, known.entry().family())
                        && !analyzers.of(familyOptions).equals(known.analyzer())) {
                    throw new DocumentException(
                            key, "the field " + Names.quote(name) + " already exists, with other analysis");
                }
                return known;
            }
            FieldEntry entry = unspecified
                    ? new FieldEntry(Names.UNSPECIFIED, FieldKind.STATIC, null, true)
                    : new FieldEntry(name, FieldKind.DYNAMIC, family, true);
            FieldOptions options = definition.optionsOf(entry);
            String fault = Names.fieldNameFault(name);
            if (options == null || fault != null) {
                throw new DocumentException(
                        key,
                        fault != null
                                ? fault
                                : Names.unknown("field", name, schema().fields().keySet()));
            }
            return field(entry, -1, options, schema(), analyzers);
        }

        /** Returns the catalog that this one grows from. */
        public Catalog base() {
            return Catalog.this;
        }

        /** Makes a resolved field known, if it is new. */
        public void add(Field field) {
            if (field.order() < 0) {
                added.putIfAbsent(
                        field.name(),
                        new Field(field.entry(), fields.size() + added.size(), field.options(), field.analyzer()));
            }
        }

        /** Returns the catalog with the added fields. */
        public Catalog build() {
            if (added.isEmpty()) {
                return Catalog.this;
            }
            SortedMap<String, Field> all = new TreeMap<>(fields);
            all.putAll(added);
            List<FieldEntry> entries = Stream.concat(
                            metadata.fields().stream(),
                            added.values().stream()
                                    .sorted(Comparator.comparingInt(Field::order))
                                    .map(Field::entry))
                    .toList();
            return new Catalog(
                    new Metadata(metadata.keyType(), schema(), entries),
                    definition,
                    analyzers,
                    components,
                    all,
                    FieldChoice.ALL);
        }
    }
}
