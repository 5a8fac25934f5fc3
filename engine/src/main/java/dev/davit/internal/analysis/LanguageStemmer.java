package dev.davit.internal.analysis;

import dev.davit.analysis.Stemmer;
import java.util.Locale;

/** A stemmer whose rules are written for words in lower case, with their accents. It is given no others. */
public interface LanguageStemmer extends Stemmer {
    /** Returns the locale by whose rules the language's words are put into lower case. */
    Locale locale();
}
