package dev.davit.migrate.internal;

/** A file is not what its format says. The message has the place and the cause; the API adds the file's name. */
public final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long offset;

    /** Reports damage in a binary file. */
    public Damage(long offset, String cause) {
        super("at byte " + offset + ": " + cause);
        this.offset = offset;
    }

    /** Reports damage at a place such as {@code at line 3, column 7}. */
    public Damage(String place, String cause) {
        super(place + ": " + cause);
        this.offset = 0;
    }

    private Damage(Damage first, String alternative) {
        super(first.getMessage() + "; or else " + alternative);
        this.offset = first.offset;
    }

    /** Adds another possible explanation. */
    public Damage orElse(String alternative) {
        return new Damage(this, alternative);
    }

    /** Returns how far into a binary file the reader came. */
    public long offset() {
        return offset;
    }
}
