package dev.davit.lucene;

import dev.davit.analysis.Thesaurus;
import dev.davit.error.QueryException;
import dev.davit.error.SchemaException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.internal.catalog.Components;
import dev.davit.lucene.internal.host.FieldSelection;
import dev.davit.lucene.internal.host.HostFields;
import dev.davit.lucene.internal.host.HostSettings;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.query.Operator;
import dev.davit.query.QueryParser;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * Davit's query language for an application that has its own Lucene index, analyzer and searcher.
 *
 * <pre>{@code
 * Query query = DavitQueryParser.builder(analyzer).fields("title^2", "body").build().parse("ship ~3 ?captian");
 * TopDocs top = searcher.search(query, 10);
 * }</pre>
 *
 * <p>A parser is immutable and safe for use from many threads. Keep it: it analyses its thesaurus once for each field.
 */
public final class DavitQueryParser {
    private final HostFields fields;
    private final QueryParser syntax;
    private final boolean assumeFuzzy;

    private DavitQueryParser(HostSettings settings, QueryParser syntax, boolean assumeFuzzy) {
        this.fields = new HostFields(settings);
        this.syntax = syntax;
        this.assumeFuzzy = assumeFuzzy;
    }

    /**
     * Starts a parser. Each field's words pass through the analyzer under that field's name, so a per-field analyzer
     * works. It must stay open for as long as the queries are in use.
     */
    public static Builder builder(Analyzer analyzer) {
        return new Builder(Objects.requireNonNull(analyzer, "analyzer"));
    }

    /**
     * Parses query text. Blank text matches nothing.
     *
     * @throws QueryException with the position, if the text is malformed, names an unknown field or passes a limit
     */
    public DavitQuery parse(String text) {
        Limits.checkQueryLength(text);
        return toLucene(syntax.parse(text, fields.context(assumeFuzzy)));
    }

    /**
     * Returns the Lucene query for one that was built in code.
     *
     * @throws QueryException if it names an unknown field or passes a limit
     */
    public DavitQuery toLucene(dev.davit.query.Query query) {
        return new DavitQuery(query, fields);
    }

    /** Gathers a parser's settings. Not safe for use from several threads. */
    public static final class Builder {
        private final Analyzer analyzer;
        private final Map<String, Double> searched = new LinkedHashMap<>();
        private final Map<String, Double> nameable = new LinkedHashMap<>();
        private QueryParser syntax = QueryParser.DAVIT;
        private Operator defaultOperator = Operator.AND;
        private boolean assumeFuzzy;
        private Thesaurus thesaurus = Thesaurus.empty();
        private @Nullable String analyzeAs;
        private @Nullable String writtenForms;
        private int maxTermsPerWord = Integer.MAX_VALUE;
        private int maxTerms = Budget.MAX_TERMS;

        private Builder(Analyzer analyzer) {
            this.analyzer = analyzer;
        }

        /**
         * Adds fields in which a word with no field restriction looks. Each is a name, or a pattern in which {@code *}
         * is any run of characters, and may end in a boost: {@code "title^2"}, {@code "attr_*"}. A pattern stands for
         * the indexed fields that it matches, ignoring case, when the query is run. A field's own name decides its boost
         * before any pattern does, and an earlier pattern before a later one.
         *
         * @throws IllegalArgumentException for an empty name, or a boost that is not a number from 0 to 1,000,000,000
         */
        public Builder fields(String... fields) {
            searched.putAll(withBoosts(fields));
            return this;
        }

        /**
         * Adds fields that are searched only where a query names them, as in {@code author=melville}. They are written
         * as for {@link #fields}; {@code "*"} allows any. A query that names a field of neither kind is refused.
         */
        public Builder otherFields(String... fields) {
            nameable.putAll(withBoosts(fields));
            return this;
        }

        /**
         * Chooses a syntax by the name that it has in a schema. The default is {@code davit}.
         *
         * @throws SchemaException with the known names, if there is no such syntax
         */
        public Builder syntax(String name) {
            return syntax(Components.standard().syntaxes.get(name));
        }

        /** Sets the syntax. */
        public Builder syntax(QueryParser parser) {
            syntax = Objects.requireNonNull(parser, "parser");
            return this;
        }

        /** Sets what a bare space means. The default is AND. */
        public Builder defaultOperator(Operator operator) {
            defaultOperator = Objects.requireNonNull(operator, "operator");
            return this;
        }

        /** Makes every word without a wildcard fuzzy. */
        public Builder assumeFuzzy() {
            assumeFuzzy = true;
            return this;
        }

        /**
         * Applies a thesaurus to queries, for an index that was written without it. The directions are those of index
         * time: {@code mammal} finds {@code dog}, and not the reverse. Each term that is found scores as itself.
         */
        public Builder thesaurus(Thesaurus rules) {
            thesaurus = Objects.requireNonNull(rules, "rules");
            return this;
        }

        /**
         * Analyses each word that has no field restriction once, as for this field, and not once for every field that it
         * searches. That is faster for thousands of fields that share their analysis, and is what LIFTI does.
         */
        public Builder analyzeAs(String field) {
            analyzeAs = Objects.requireNonNull(field, "field");
            return this;
        }

        /**
         * Names a field that holds the words of the stemmed fields unstemmed. A wildcard then also finds the stems of
         * the words that it matches there, so that {@code runn*} finds {@code running}.
         */
        public Builder unstemmedField(String field) {
            writtenForms = Objects.requireNonNull(field, "field");
            return this;
        }

        /**
         * Refuses, when it is run, a query in which a wildcard or fuzzy word matches more terms than this in one field.
         * No word is ever cut short. By default only {@link #maxTerms} applies.
         */
        public Builder maxExpansions(int terms) {
            maxTermsPerWord = termLimit(terms, Integer.MAX_VALUE);
            return this;
        }

        /**
         * Refuses, when it is run, a query whose words match more terms than this in all their fields together. A term
         * takes about 250 bytes while the query runs. The default, and the most, is 1,000,000.
         */
        public Builder maxTerms(int terms) {
            maxTerms = termLimit(terms, Budget.MAX_TERMS);
            return this;
        }

        /** Returns the parser, or throws {@link IllegalStateException} if no field to search was given. */
        public DavitQueryParser build() {
            if (searched.isEmpty()) {
                throw new IllegalStateException("name the fields to search, or a pattern such as \"*\"");
            }
            HostSettings settings = new HostSettings(
                    analyzer,
                    FieldSelection.of(searched),
                    FieldSelection.of(nameable),
                    defaultOperator,
                    thesaurus,
                    analyzeAs,
                    writtenForms,
                    maxTermsPerWord,
                    maxTerms);
            return new DavitQueryParser(settings, syntax, assumeFuzzy);
        }

        private static int termLimit(int terms, int most) {
            if (terms < 1 || terms > most) {
                throw new IllegalArgumentException("the limit must be from 1 to " + most + " terms, not " + terms);
            }
            return terms;
        }

        private static Map<String, Double> withBoosts(String[] fields) {
            Map<String, Double> boosts = new LinkedHashMap<>();
            for (String field : fields) {
                int caret = field.lastIndexOf('^');
                String number = caret < 0 ? "1" : field.substring(caret + 1);
                double boost = number.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(number) : -1;
                if (field.isEmpty() || caret == 0 || !Limits.isBoost(boost)) {
                    throw new IllegalArgumentException("expected a field such as title, attr_* or title^2.5, with a"
                            + " boost from 0 to " + (long) Limits.BOOST + ", not " + Names.quote(field));
                }
                boosts.put(caret < 0 ? field : field.substring(0, caret), boost);
            }
            return boosts;
        }
    }
}
