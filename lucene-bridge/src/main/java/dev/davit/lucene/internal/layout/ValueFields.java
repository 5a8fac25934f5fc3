package dev.davit.lucene.internal.layout;

import dev.davit.internal.match.Condition;
import dev.davit.internal.match.DocumentValues;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Typed values as Lucene's own fields, and conditions on them as Lucene's own queries. */
final class ValueFields {
    private ValueFields() {}

    static void add(DocumentValues values, List<IndexableField> out) {
        values.tags()
                .forEach((name, tags) ->
                        tags.forEach(tag -> out.add(new KeywordField(Layout.TAG_PREFIX + name, tag, Field.Store.NO))));
        values.numbers()
                .forEach((name, numbers) -> numbers.forEach(
                        number -> out.add(new DoubleField(Layout.NUMBER_PREFIX + name, number, Field.Store.NO))));
        values.strings()
                .forEach((name, strings) ->
                        strings.forEach(string -> out.add(new StoredField(Layout.STRING_PREFIX + name, string))));
    }

    static Query query(Condition condition) {
        if (condition instanceof Condition.Keys it) {
            return anyOf(Layout.KEY, it.keys());
        } else if (condition instanceof Condition.Tags it) {
            return anyOf(Layout.TAG_PREFIX + it.name(), it.tags());
        } else if (condition instanceof Condition.NumberRange it) {
            return DoubleField.newRangeQuery(Layout.NUMBER_PREFIX + it.name(), it.min(), it.max());
        }
        // A range of terms is an automaton, which refuses a long bound.
        Condition.TagRange it = (Condition.TagRange) condition;
        return SortedSetDocValuesField.newSlowRangeQuery(
                Layout.TAG_PREFIX + it.name(),
                bytes(it.lower()),
                bytes(it.upper()),
                it.includesLower(),
                it.includesUpper());
    }

    private static Query anyOf(String field, Set<String> terms) {
        return terms.size() == 1
                ? new TermQuery(new Term(field, terms.iterator().next()))
                : new TermInSetQuery(field, terms.stream().map(BytesRef::new).toList());
    }

    private static @Nullable BytesRef bytes(@Nullable String text) {
        return text == null ? null : new BytesRef(text);
    }
}
