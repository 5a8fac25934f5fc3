package dev.davit.internal.analysis;

/** A tokenizer that can say where it cuts, so that a wildcard word is cut at the same places. */
public interface CharacterRoles {
    /** Returns what a character does to the token around it. */
    StandardTokenizer.Role role(int c);
}
