package dev.davit.migrate.internal.lifti;

import dev.davit.internal.Limits;
import dev.davit.internal.Unicode;
import dev.davit.migrate.internal.ByteReader;
import dev.davit.migrate.internal.ByteWriter;
import dev.davit.migrate.internal.KeyLayout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Reads all that follows a file's header, in one pass and without recursion. It keeps only the path through the trie. */
final class Parser {
    /** Bounds that path. LIFTI's own words are shorter than 65,536 characters. */
    private static final int MAX_TERM_LENGTH = 1_000_000;

    private final ByteReader in;
    private final int format;
    private final Header header;
    private final KeyLayout<?> keys;
    private final Listener listener;
    private final BitSet listedFields = new BitSet();
    private final StringBuilder term = new StringBuilder();
    private final ByteWriter locations = new ByteWriter();

    /** Receives a file's contents in the file's order. Its arguments are reused after each call. */
    interface Listener {
        default void document(int id, DocumentRow row) {}

        /** Names the term of the entries that follow. */
        default void term(CharSequence term) {}

        /** Gives the term's locations in one field, each as three variable-length numbers: index, start, length. */
        default void entry(long offset, int document, int field, ByteWriter locations) {}
    }

    /** A node whose children are being read. Its own documents follow theirs. */
    private static final class Node {
        final int termLength;
        final int documents;
        int childrenLeft;

        Node(int termLength, int documents, int children) {
            this.termLength = termLength;
            this.documents = documents;
            this.childrenLeft = children;
        }
    }

    private Parser(Header header, KeyLayout<?> keys, Listener listener) {
        this.in = header.rest().fork();
        this.format = header.format();
        this.header = header;
        this.keys = keys;
        this.listener = listener;
        listedFields.set(Layout.UNSPECIFIED);
        header.fields().forEach(field -> listedFields.set(field.id()));
    }

    /** Returns the offset just past the index. Other data may follow. */
    static long parse(Header header, KeyLayout<?> keys, Listener listener) {
        Parser parser = new Parser(header, keys, listener);
        for (int left = parser.count("documents"); left > 0; left--) {
            parser.document();
        }
        parser.trie();
        if (parser.in.int32() != Layout.TERMINATOR) {
            throw parser.in.damage("the mark that ends an index is missing");
        }
        return parser.in.position();
    }

    private void document() {
        long offset = in.position();
        int id = number();
        String key = key();
        List<DocumentRow.Size> sizes = sizes();
        int flags = format >= Layout.BOOSTS ? in.uint8() : 0;
        if (flags > (Layout.TYPE_MASK | Layout.HAS_FRESHNESS | Layout.HAS_MAGNITUDE)) {
            throw in.damage("a document has the unknown flags " + flags);
        }
        double freshness = (flags & Layout.HAS_FRESHNESS) == 0 ? Double.NaN : date();
        double magnitude = (flags & Layout.HAS_MAGNITUDE) == 0 ? Double.NaN : Double.longBitsToDouble(in.int64());
        listener.document(id, new DocumentRow(offset, key, sizes, flags & Layout.TYPE_MASK, freshness, magnitude));
    }

    private String key() {
        String key;
        try {
            key = keys.read(in, format >= Layout.COMPACT);
        } catch (IllegalArgumentException e) {
            throw in.damage("a key is not of the type " + keys.name() + ": " + e.getMessage());
        }
        if (key.length() > Limits.TERM_LENGTH || !Unicode.isWellFormed(key)) {
            throw in.damage("a key must be whole Unicode text of at most " + Limits.TERM_LENGTH + " characters");
        }
        return key;
    }

    private List<DocumentRow.Size> sizes() {
        boolean isByte = format >= Layout.COMPACT && (format < Layout.NEWEST || header.exported());
        List<DocumentRow.Size> sizes = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int left = isByte ? in.uint8() : count("fields"); left > 0; left--) {
            int field = fieldId();
            if (seen.get(field)) {
                throw in.damage("a document has field " + field + " twice");
            }
            seen.set(field);
            int length = count("words");
            sizes.add(new DocumentRow.Size(field, length, format < Layout.NEWEST ? -1 : lastIndex(length)));
        }
        return sizes;
    }

    private int lastIndex(int length) {
        if (length > 0) {
            return in.varInt();
        }
        in.uint8(); // For an empty field LIFTI writes -1 as the single byte FF, which is no valid number.
        return -1;
    }

    private double date() {
        long ticks = in.int64();
        if (ticks < 0 || ticks > Layout.MAX_TICKS) {
            throw in.damage("a date is not in the years 1 to 9999");
        }
        return Layout.seconds(ticks);
    }

    private void trie() {
        Deque<Node> path = new ArrayDeque<>();
        path.push(node());
        while (!path.isEmpty()) {
            Node node = path.element();
            term.setLength(node.termLength);
            if (node.childrenLeft-- > 0) {
                appendEdge();
                path.push(node());
            } else {
                postings(path.pop().documents);
            }
        }
    }

    private Node node() {
        int length = count("characters");
        int documents = count("documents");
        int children = count("branches");
        if (length > MAX_TERM_LENGTH - term.length()) {
            throw in.damage("a term is longer than " + MAX_TERM_LENGTH + " characters");
        }
        if (length > 0) {
            appendText(term.length() + length);
        }
        return new Node(term.length(), documents, children);
    }

    private void appendEdge() {
        if (format == Layout.OLDEST) {
            term.append(in.utf8Character());
        } else {
            term.append(unit());
        }
    }

    private void appendText(int termLength) {
        int encoding = format == 4 ? in.uint8() : format < 4 ? 1 : 0;
        if (encoding > 1) {
            throw in.damage("a term has the unknown encoding " + encoding);
        }
        while (term.length() < termLength) {
            if (encoding == 1) {
                term.append(in.utf8Character());
            } else {
                term.append(unit());
            }
        }
        if (term.length() > termLength) {
            throw in.damage("a term's text is longer than its count");
        }
    }

    /** Reads a UTF-16 unit, or a location's length. */
    private char unit() {
        return (char) (format < Layout.COMPACT ? in.uint16() : in.varBits(Character.SIZE));
    }

    private void postings(int documents) {
        if (documents > 0) {
            listener.term(term);
        }
        for (int i = 0; i < documents; i++) {
            int document = number();
            for (int left = count("entries"); left > 0; left--) {
                long offset = in.position();
                int field = fieldId();
                listener.entry(offset, document, field, locations());
            }
        }
    }

    private ByteWriter locations() {
        locations.clear();
        long index = 0;
        long start = 0;
        int length = 0;
        for (int i = 0, count = count("locations"); i < count; i++) {
            int flags = in.uint8();
            if (flags >= 2 * Layout.SAME_LENGTH || (flags != 0 && i == 0)) {
                throw in.damage("a location has the impossible flags " + flags);
            }
            index = flags == 0 ? number() : index + step(flags, Layout.INDEX_BYTE, Layout.INDEX_SHORT);
            start = flags == 0 ? number() : start + step(flags, Layout.START_BYTE, Layout.START_SHORT);
            length = (flags & Layout.SAME_LENGTH) == 0 ? unit() : length;
            if (index < 0 || start < 0 || Math.max(index + 1, start + length) > Integer.MAX_VALUE) {
                throw in.damage("a location has the token index " + index + " and the offset " + start);
            }
            locations.varInt(index).varInt(start).varInt(length);
        }
        return locations;
    }

    private int step(int flags, int byteFlag, int shortFlag) {
        return (flags & byteFlag) != 0 ? in.uint8() : (flags & shortFlag) != 0 ? in.uint16() : in.int32();
    }

    private int fieldId() {
        int id = in.uint8();
        if (format >= Layout.COMPACT && !listedFields.get(id)) {
            throw in.damage("field " + id + " is not in the file's list of fields");
        }
        return id;
    }

    private int count(String what) {
        return in.plausible(number(), what);
    }

    private int number() {
        return format < Layout.COMPACT ? in.int32() : in.varInt();
    }
}
