package dev.davit.solr;

import dev.davit.plugin.Mapping;
import java.util.Collection;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.jspecify.annotations.Nullable;

/** The fields of a Solr core: those that its schema declares, and the dynamic ones that its index holds. */
record SchemaMapping(SolrQueryRequest request) implements Mapping {
    @Override
    public Analyzer analyzer() {
        return new QueryAnalyzer(request.getSchema());
    }

    @Override
    public Collection<String> textFields() {
        IndexSchema schema = request.getSchema();
        return Stream.concat(
                        schema.getFields().keySet().stream(),
                        StreamSupport.stream(
                                request.getSearcher().getFieldNames().spliterator(), false))
                .distinct()
                .filter(name -> isText(schema.getFieldOrNull(name)))
                .toList();
    }

    /** Dynamic fields are given as patterns, so that every shard accepts a name, whether it holds the field or not. */
    @Override
    public Collection<String> searchableFields() {
        IndexSchema schema = request.getSchema();
        return Stream.concat(schema.getFields().values().stream(), Stream.of(schema.getDynamicFieldPrototypes()))
                .filter(SchemaMapping::isSearchable)
                .map(SchemaField::getName)
                .toList();
    }

    @Override
    public String resolve(String name) {
        if (!isSearchable(request.getSchema().getField(name))) {
            throw new IllegalArgumentException("the field '" + name + "' is not indexed as text or as a string");
        }
        return name;
    }

    private static boolean isText(@Nullable SchemaField field) {
        return field != null && field.indexed() && field.getType() instanceof TextField;
    }

    private static boolean isSearchable(SchemaField field) {
        return isText(field) || (field.indexed() && field.getType() instanceof StrField);
    }

    /** The schema's own analyzer throws for an undefined field. This one is equal for as long as that one is the same. */
    private static final class QueryAnalyzer extends DelegatingAnalyzerWrapper {
        private static final Analyzer WHOLE_TEXT = new StrField().getQueryAnalyzer();

        private final IndexSchema schema;
        private final Analyzer analyzer;

        QueryAnalyzer(IndexSchema schema) {
            super(PER_FIELD_REUSE_STRATEGY);
            this.schema = schema;
            this.analyzer = schema.getQueryAnalyzer();
        }

        @Override
        protected Analyzer getWrappedAnalyzer(String field) {
            return schema.getFieldOrNull(field) == null ? WHOLE_TEXT : analyzer;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof QueryAnalyzer that && analyzer.equals(that.analyzer);
        }

        @Override
        public int hashCode() {
            return analyzer.hashCode();
        }
    }
}
