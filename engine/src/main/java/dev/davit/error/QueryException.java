package dev.davit.error;

/** A query is malformed, names an unknown field, passes a limit or needs something that the index lacks. */
public final class QueryException extends DavitException {
    private static final long serialVersionUID = 1;

    private final int position;

    /** Reports a fault at an offset into the query text, in UTF-16 units from 0. */
    public QueryException(String message, int position) {
        super(message, null);
        this.position = position;
    }

    /** Reports a fault of the query as a whole. Its position is 0. */
    public QueryException(String message) {
        this(message, 0);
    }

    /** Returns the fault's offset into the query text, in UTF-16 units; 0 for a fault of the query as a whole. */
    public int position() {
        return position;
    }
}
