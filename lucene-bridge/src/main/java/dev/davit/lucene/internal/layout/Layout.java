package dev.davit.lucene.internal.layout;

import dev.davit.internal.Names;
import dev.davit.internal.match.Condition;
import dev.davit.lucene.internal.query.TokenLayout;
import dev.davit.lucene.internal.query.Widths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.Query;

/**
 * The Lucene fields of a Davit index. Each of the user's fields is a Lucene field of the same name, with positions and
 * offsets, and with its exact count of tokens as the norm. Beside them stand the fields named here.
 */
public enum Layout implements TokenLayout {
    /** The only layout so far. */
    FORMAT_1;

    /** The key, as a term and as a binary doc value. */
    public static final String KEY = Names.RESERVED_PREFIX + "key";

    /** Every term of the document, without frequencies: one look-up gives a term's n, and one walk a wildcard's terms. */
    public static final String ALL_TERMS = Names.RESERVED_PREFIX + "all";

    /** The words that a stemmer changed, as they were written. */
    public static final String WRITTEN_FORMS = Names.RESERVED_PREFIX + "written";

    /**
     * A term, {@link #ROUTE_SEPARATOR} and the name of a field that has it, for every field but the first {@link
     * #DIRECT_FIELDS}. A word then finds its fields among thousands with one seek.
     */
    public static final String ROUTES = Names.RESERVED_PREFIX + "routes";

    /** A byte that UTF-8 never uses. */
    public static final byte ROUTE_SEPARATOR = (byte) 0xFF;

    /** How many fields need no route, because a word simply looks in each of them. */
    public static final int DIRECT_FIELDS = 16;

    /** The document's type as a sorted doc value, if it has a freshness or a magnitude. */
    public static final String TYPE = Names.RESERVED_PREFIX + "type";

    /** A double doc value. */
    public static final String FRESHNESS = Names.RESERVED_PREFIX + "freshness";

    /** A double doc value. */
    public static final String MAGNITUDE = Names.RESERVED_PREFIX + "magnitude";

    /** Before a field's name: its stored values. */
    public static final String STORED_PREFIX = Names.RESERVED_PREFIX + "stored.";

    /** Before a value's name: its tags, as terms and as sorted-set doc values. */
    public static final String TAG_PREFIX = Names.RESERVED_PREFIX + "tag.";

    /** Before a value's name: its numbers, or its dates in milliseconds, as double points and sorted doc values. */
    public static final String NUMBER_PREFIX = Names.RESERVED_PREFIX + "number.";

    /** Before a value's name: its strings, as stored values. */
    public static final String STRING_PREFIX = Names.RESERVED_PREFIX + "string.";

    /** Before a field's name: its last token index as a numeric doc value, where that is not its length less one. */
    public static final String LAST_INDEX_PREFIX = Names.RESERVED_PREFIX + "last.";

    /** Returns the user's fields that have tokens in a segment. */
    public static List<String> textFields(FieldInfos segment) {
        List<String> names = new ArrayList<>();
        for (FieldInfo field : segment) {
            if (field.hasNorms()) {
                names.add(field.name);
            }
        }
        return names;
    }

    @Override
    public int length(long norm) {
        return (int) norm;
    }

    @Override
    public LastIndexes lastIndexes(LeafReader segment, String field) throws IOException {
        NumericDocValues exceptions = segment.getNumericDocValues(LAST_INDEX_PREFIX + field);
        return (document, norm) ->
                (int) (exceptions != null && exceptions.advanceExact(document) ? exceptions.longValue() : norm - 1);
    }

    @Override
    public Widths widths(Terms field) {
        return field.hasPayloads() ? Widths.PLAIN : Widths.NONE;
    }

    @Override
    public Query filter(Condition condition) {
        return ValueFields.query(condition);
    }
}
