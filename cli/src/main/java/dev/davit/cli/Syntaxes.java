package dev.davit.cli;

import dev.davit.Snapshot;
import dev.davit.error.QueryException;
import dev.davit.error.SchemaException;

/** Checks the name of a query syntax before the first query is run. */
final class Syntaxes {
    private Syntaxes() {}

    static void require(Snapshot<?> snapshot, String name) {
        try {
            snapshot.parse("", name);
        } catch (SchemaException e) {
            throw new UsageException(String.valueOf(e.getMessage()).replaceFirst("; if it is custom.*", ""));
        } catch (QueryException e) {
            // The syntax exists, and its queries cannot be blank.
        }
    }
}
