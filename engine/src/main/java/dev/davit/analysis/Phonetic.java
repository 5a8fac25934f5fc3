package dev.davit.analysis;

/**
 * How far a word may be from the spelling in a document. Each level finds all that the one before it does, and a closer
 * spelling scores higher. The examples search for {@code Björn Mayer}. Only words in Latin letters are affected.
 * Later releases may add levels.
 */
public enum Phonetic {
    /** Spelling alone: {@code bjorn mayer}. This is the default. */
    OFF,

    /** Also words with the same Double Metaphone code: {@code bjoern meier}. Needs {@code davit-languages}. */
    CLOSE,

    /** Also words with the same Cologne code: {@code byorn mair}. Needs {@code davit-languages}. */
    LOOSE
}
