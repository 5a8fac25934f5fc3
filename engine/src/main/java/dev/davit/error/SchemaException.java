package dev.davit.error;

/** A definition is invalid, needs custom code that is missing, or does not fit the stored index, which is untouched. */
public final class SchemaException extends DavitException {
    private static final long serialVersionUID = 1;

    /** Creates an exception whose message names the setting or field at fault. */
    public SchemaException(String message) {
        super(message, null);
    }
}
