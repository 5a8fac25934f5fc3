package dev.davit.migrate.internal.lifti;

import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.migrate.internal.ByteReader;
import dev.davit.migrate.internal.Damage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The start of a LIFTI file.
 *
 * <p>From 128 fields on there are two dialects. LIFTI writes the number of fields as a byte but reads it with variable
 * length, and does the opposite with a document's number of fields, so it cannot read what it wrote. Davit exports the
 * dialect that LIFTI reads, and reads both.
 *
 * @param format from 2 to 7
 * @param fields none before format 5
 * @param exported whether it is in the dialect that LIFTI reads but does not write
 * @param rest stands just after the header; fork it to read on
 */
record Header(int format, List<Field> fields, boolean exported, ByteReader rest) {
    private static final int MAX_NAME_BYTES = 3 * Limits.FIELD_NAME_LENGTH;

    /** A field of the file, and the family of dynamic fields that it came from, if any. */
    record Field(int id, String name, @Nullable String family) {}

    static Header read(ByteReader in, int format) {
        if (format < Layout.COMPACT) {
            return new Header(format, List.of(), false, in);
        }
        ByteReader other = in.fork();
        int count = in.uint8();
        try {
            return new Header(format, fields(in, count), false, in);
        } catch (Damage asWritten) {
            if (count < Layout.TWO_BYTE_COUNT || format < Layout.NEWEST) {
                throw asWritten;
            }
            try {
                return new Header(format, fields(other, (int) other.varBits(Byte.SIZE)), true, other);
            } catch (Damage asRead) {
                throw asRead.offset() > asWritten.offset() ? asRead : asWritten;
            }
        }
    }

    private static List<Field> fields(ByteReader in, int count) {
        List<Field> fields = new ArrayList<>();
        BitSet ids = new BitSet();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < count; i++) {
            int id = in.uint8();
            int kind = in.uint8();
            if (kind != Layout.STATIC_FIELD && kind != Layout.DYNAMIC_FIELD) {
                throw in.damage("field " + id + " is of the unknown kind " + kind);
            }
            String name = in.string(MAX_NAME_BYTES);
            String fault = Names.fieldNameFault(name);
            if (fault != null) {
                throw in.damage(fault);
            } else if (id == Layout.UNSPECIFIED || ids.get(id) || !names.add(name)) {
                throw in.damage("the field " + Names.quote(name) + " has the name or id of another");
            }
            ids.set(id);
            fields.add(new Field(id, name, kind == Layout.DYNAMIC_FIELD ? in.string(MAX_NAME_BYTES) : null));
        }
        return fields;
    }
}
