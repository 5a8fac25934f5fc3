package dev.davit.internal.bind;

import dev.davit.error.QueryException;
import dev.davit.internal.match.FieldGroup;
import dev.davit.query.Operator;
import java.util.List;

/** The fields that a query can search. */
public interface Scope {
    /** Returns where a word with no field restriction looks. There is at least one group, and no field is in two. */
    List<FieldGroup> everyField();

    /**
     * Returns the one field with this name.
     *
     * @throws QueryException at the given position of the query text, if there is none
     */
    FieldGroup field(String name, int position);

    /** Returns what joins the pieces of a word that a tokenizer cuts. */
    Operator defaultOperator();

    /** Returns the values that filters can name. */
    default DeclaredValues values() {
        return DeclaredValues.NONE;
    }
}
