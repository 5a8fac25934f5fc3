package dev.davit.migrate.internal.js;

import dev.davit.internal.Names;
import dev.davit.migrate.internal.js.Fields.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Fuse.js, whose index is just the text of each field. A document's key is its place in the original array. */
final class FuseReader {
    private final Contents contents;
    private final Map<String, Field> fields = new HashMap<>();

    /** The members of a key, record or value, which may come in any order. */
    private static final class Item {
        @Nullable
        String text;

        int place = -1;
        double weight = 1;
    }

    private FuseReader(Contents contents) {
        this.contents = contents;
    }

    static void read(JsonObject index, Contents contents) {
        contents.findings().format("Fuse.js");
        FuseReader reader = new FuseReader(contents);
        JsonCursor keys = index.get("keys");
        keys.elements(() -> reader.field(keys));
        JsonCursor records = index.get("records");
        records.elements(() -> reader.record(records));
        contents.findings().arrived("field weights, as boosts, and terms and positions made from the text");
        contents.findings().missing("keys: each document has its place in the original array, from 0");
        contents.findings()
                .warn("Fuse.js matched any part of a text loosely; Davit matches words, unless a query has ? or *");
    }

    private void field(JsonCursor in) {
        Item key = new Item();
        in.members(name -> {
            if (name.equals("id")) {
                key.text = in.text();
            } else if (name.equals("weight")) {
                key.weight = Fields.boost(in);
            }
        });
        Field field = textField(required(key.text, "id", in), in);
        field.boost = key.weight;
        fields.put(Integer.toString(fields.size()), field);
    }

    private void record(JsonCursor in) {
        Item record = new Item();
        Map<Field, List<String>> texts = new HashMap<>();
        in.members(name -> {
            switch (name) {
                case "i" -> record.place = in.natural();
                case "v" -> texts.put(textField(Names.UNSPECIFIED, in), List.of(in.text()));
                case "$" -> in.members(number -> texts.put(listed(number, in), values(in)));
                default -> in.skip();
            }
        });
        in.expect(record.place >= 0, "the member 'i' in the record that ends here");
        int known = contents.keys.size();
        int document = contents.keys.add(record.place, in);
        in.expect(document == known, "a record with a place of its own");
        texts.entrySet().stream()
                .sorted(Comparator.comparingInt(text -> text.getKey().number))
                .forEach(text -> contents.addText(document, text.getKey(), text.getValue()));
    }

    /** Fuse.js lists the elements of an array backwards, each with its place. */
    private static List<String> values(JsonCursor in) {
        List<Item> values = new ArrayList<>();
        if (in.isArray()) {
            in.elements(() -> values.add(value(in)));
        } else {
            values.add(value(in));
        }
        values.sort(Comparator.comparingInt(value -> value.place));
        return values.stream().map(value -> required(value.text, "v", in)).toList();
    }

    private static Item value(JsonCursor in) {
        Item value = new Item();
        in.members(name -> {
            if (name.equals("v")) {
                value.text = in.text();
            } else if (name.equals("i") && in.number() >= 0) {
                value.place = in.natural();
            }
        });
        return value;
    }

    private Field textField(String name, JsonCursor at) {
        contents.fields.indexed(name, at);
        return contents.fields.stored(name, at);
    }

    private Field listed(String number, JsonCursor at) {
        Field field = fields.get(number);
        if (field == null) {
            throw at.damage("the field " + Names.quote(number) + " is not in the file's list of keys");
        }
        return field;
    }

    private static String required(@Nullable String text, String member, JsonCursor at) {
        if (text == null) {
            throw at.damage("the member '" + member + "' is missing before this place");
        }
        return text;
    }
}
