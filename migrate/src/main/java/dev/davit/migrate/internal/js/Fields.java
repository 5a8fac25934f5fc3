package dev.davit.migrate.internal.js;

import dev.davit.analysis.TokenizerOptions;
import dev.davit.error.SchemaException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.internal.analysis.EnglishStemmer;
import dev.davit.internal.catalog.Analysis;
import dev.davit.internal.catalog.FieldEntry;
import dev.davit.internal.catalog.Metadata;
import dev.davit.migrate.internal.analysis.LibraryComponents;
import dev.davit.schema.FieldKind;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The fields of a file as they are met, and the schema that they and the library's analysis come to. */
final class Fields {
    private static final int MAX_FIELDS = 1000;

    private final List<Field> byNumber = new ArrayList<>();
    private final Map<String, Field> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable TokenizerOptions library;
    private @Nullable String keyMember;

    /** What the file says about a field. */
    static final class Field {
        final int number;
        String name;
        boolean indexed;
        boolean stored;
        boolean positions = true;
        double boost = 1;

        private Field(int number, String name) {
            this.number = number;
            this.name = name;
        }
    }

    /** Says how the library made its terms. A file of plain text, which has none, does not. */
    void analysedBy(TokenizerOptions tokenizer) {
        library = tokenizer;
    }

    boolean holdTerms() {
        return library != null;
    }

    void keyMember(String name) {
        keyMember = name;
    }

    Field get(int number) {
        return byNumber.get(number);
    }

    /** Finds or adds a field that is searched. */
    Field indexed(String name, JsonCursor at) {
        Field field = named(name, at);
        if (field.indexed && !field.name.equals(name)) {
            throw at.damage("the fields " + Names.quote(field.name) + " and " + Names.quote(name)
                    + " differ only in case, which Davit ignores");
        }
        field.name = name;
        field.indexed = true;
        return field;
    }

    /** Finds or adds a field whose text the file keeps. */
    Field stored(String name, JsonCursor at) {
        Field field = named(name, at);
        field.stored = true;
        return field;
    }

    /** Finds a field that the file has listed. */
    Field listed(String name, JsonCursor at) {
        Field field = byName.get(name);
        if (field == null || !field.indexed) {
            throw at.damage("the field " + Names.quote(name) + " is not in the file's list of fields");
        }
        return field;
    }

    /** Reads a field's boost. */
    static double boost(JsonCursor in) {
        in.expect(Limits.isBoost(in.number()), "a boost from 0 to " + (long) Limits.BOOST);
        return in.number();
    }

    /** Completes the user's schema, and gives each field the spelling that it has there. */
    Metadata resolve(Schema given, String keyType) {
        Schema schema = given;
        if (library != null && given.tokenizer().equals(TokenizerOptions.defaults())) {
            schema = schema.withTokenizer(library);
        }
        if (keyMember != null && given.key().isEmpty()) {
            schema = schema.withKey(keyMember);
        }
        Map<String, String> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.fields().keySet().forEach(name -> declared.put(name, name));
        for (Field field : byNumber) {
            if (declared.containsKey(field.name)) {
                field.name = declared.getOrDefault(field.name, field.name);
            } else if (declared.isEmpty() || !field.indexed || field.name.equals(Names.UNSPECIFIED)) {
                schema = schema.withField(field.name, options(field));
            } else {
                throw new SchemaException("the file has the field " + Names.quote(field.name)
                        + ", which the schema lacks; declare it beside " + String.join(", ", declared.keySet()));
            }
        }
        List<FieldEntry> entries = new ArrayList<>();
        for (Map.Entry<String, FieldOptions> it : schema.fields().entrySet()) {
            Field field = byName.get(it.getKey());
            if (field != null && field.indexed && holdTerms()) {
                requireLowerCase(field.name, Analysis.of(schema, it.getValue()).tokenizer());
            }
            entries.add(new FieldEntry(it.getKey(), FieldKind.STATIC, null, field == null || field.positions));
        }
        return new Metadata(keyType, schema, List.copyOf(entries));
    }

    private static FieldOptions options(Field field) {
        FieldOptions options = FieldOptions.defaults().boost(field.boost).stored(field.stored);
        return field.indexed ? options : options.tokenizer(it -> it.custom(LibraryComponents.STORED_ONLY));
    }

    private static void requireLowerCase(String field, TokenizerOptions tokenizer) {
        if ((tokenizer.custom().isEmpty() && tokenizer.caseInsensitive())
                || tokenizer.stemmer().filter(EnglishStemmer.NAME::equals).isPresent()) {
            throw new SchemaException("the schema's tokenizer for the field " + Names.quote(field)
                    + " makes upper-case terms, which never match the file's; leave it out to use the library's own");
        }
    }

    private Field named(String name, JsonCursor at) {
        Field field = byName.get(name);
        if (field == null) {
            String fault = Names.fieldNameFault(name);
            if (fault != null || byNumber.size() == MAX_FIELDS) {
                throw at.damage(fault != null ? fault : "there are more than " + MAX_FIELDS + " fields");
            }
            field = new Field(byNumber.size(), name);
            byNumber.add(field);
            byName.put(name, field);
        }
        return field;
    }
}
