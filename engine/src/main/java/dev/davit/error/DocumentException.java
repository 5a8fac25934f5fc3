package dev.davit.error;

/** A document was refused. Nothing of it is in the index. */
public final class DocumentException extends DavitException {
    private static final long serialVersionUID = 1;

    private final String key;

    /** Refuses the document with this key, given as its codec writes it. */
    public DocumentException(String key, String reason) {
        super("document " + shortened(key) + ": " + reason, null);
        this.key = key;
    }

    /** Returns the document's key, as its codec writes it. */
    public String key() {
        return key;
    }

    private static String shortened(String key) {
        return key.codePointCount(0, key.length()) > 80 ? key.substring(0, key.offsetByCodePoints(0, 80)) + "..." : key;
    }
}
