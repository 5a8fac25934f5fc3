package dev.davit.opensearch;

import dev.davit.plugin.Mapping;
import java.util.Collection;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.apache.lucene.analysis.Analyzer;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.mapper.TextFieldMapper;

/** The fields of an OpenSearch index. */
record IndexMapping(MapperService mappers) implements Mapping {
    @Override
    public Analyzer analyzer() {
        return mappers.searchAnalyzer();
    }

    @Override
    public Collection<String> textFields() {
        return names(IndexMapping::isText);
    }

    @Override
    public Collection<String> searchableFields() {
        return names(IndexMapping::isSearchable);
    }

    /** An unmapped field matches nothing, as in OpenSearch's own queries, which may span indexes that differ. */
    @Override
    public String resolve(String name) {
        MappedFieldType field = mappers.fieldType(name);
        if (field != null && !isSearchable(field)) {
            throw new IllegalArgumentException("the field [" + name + "] of type [" + field.typeName()
                    + "] is not indexed as text or as a keyword");
        }
        return field == null ? name : field.name();
    }

    private Collection<String> names(Predicate<MappedFieldType> wanted) {
        return StreamSupport.stream(mappers.fieldTypes().spliterator(), false)
                .filter(wanted)
                .map(MappedFieldType::name)
                .sorted()
                .toList();
    }

    private static boolean isText(MappedFieldType field) {
        return field instanceof TextFieldMapper.TextFieldType && field.isSearchable();
    }

    private static boolean isSearchable(MappedFieldType field) {
        return isText(field) || (field instanceof KeywordFieldMapper.KeywordFieldType && field.isSearchable());
    }
}
