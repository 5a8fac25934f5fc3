package dev.davit.plugin;

import java.util.Collection;
import org.apache.lucene.analysis.Analyzer;

/** What a server knows of the fields of one index. */
public interface Mapping {
    /** Returns the analyzer for queries. It must accept any field name, and be equal from one request to the next. */
    Analyzer analyzer();

    /** Returns the fields of analysed text, which are those that a pattern can stand for. */
    Collection<String> textFields();

    /** Returns, as names or patterns, all the fields whose terms are text: analysed ones and keywords. */
    Collection<String> searchableFields();

    /**
     * Returns the name in the index of a field that a request lists.
     *
     * @throws IllegalArgumentException if the field cannot be searched
     */
    String resolve(String field);
}
