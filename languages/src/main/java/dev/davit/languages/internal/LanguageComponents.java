package dev.davit.languages.internal;

import dev.davit.internal.catalog.ComponentProvider;
import dev.davit.internal.catalog.Components;
import java.util.Locale;
import org.apache.commons.codec.language.ColognePhonetic;
import org.apache.commons.codec.language.DoubleMetaphone;

/** Adds the languages and the phonetic levels to every index. */
public final class LanguageComponents implements ComponentProvider {
    /** For the service loader. */
    public LanguageComponents() {}

    @Override
    public void define(Components components) {
        for (Language language : Language.values()) {
            String name = language.name().toLowerCase(Locale.ROOT);
            components.stemmers.define(name, language);
            components.stopLists.define(name, language::stopWords);
        }
        components.phoneticCodes.define("close", LanguageComponents::doubleMetaphone);
        components.phoneticCodes.define("loose", word -> new ColognePhonetic().colognePhonetic(word));
    }

    /** The usual code ends after four sounds, which would make {@code international} sound like {@code internet}. */
    private static String doubleMetaphone(String word) {
        DoubleMetaphone encoder = new DoubleMetaphone();
        encoder.setMaxCodeLen(2 * word.length());
        String code = encoder.doubleMetaphone(word);
        return code == null ? "" : code;
    }
}
