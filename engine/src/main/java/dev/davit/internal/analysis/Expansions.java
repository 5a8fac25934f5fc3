package dev.davit.internal.analysis;

import dev.davit.analysis.Thesaurus;
import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A thesaurus after its entries have passed through one tokenizer.
 *
 * <p>Added terms never move token indexes, so an added entry of several words cannot lie in a row. Its words are stacked
 * on the source, which lets each be found alone, and so is one <em>joined term</em> for the whole entry, which is what a
 * phrase looks for. A term that is added for several source words covers all their indexes.
 */
public final class Expansions {
    /** Separates the words of a joined term. A control character, so no built-in token holds it. */
    public static final char JOINER = '\u001F';

    /** By entry, the entries that it is also indexed as. An entry is its terms, with an empty one for each gap. */
    private final Map<List<String>, Set<List<String>>> rules = new HashMap<>();

    private final Map<String, List<Source>> sourcesByFirstTerm = new HashMap<>();

    private final Map<List<String>, Set<List<String>>> joinedTerms = new HashMap<>();

    private record Source(List<String> words, Set<String> addedTerms) {}

    /** Analyses the entries of a thesaurus. */
    public Expansions(Thesaurus thesaurus, TermAnalyzer analyzer) {
        for (Set<String> group : mergeGroups(thesaurus.synonyms(), analyzer.tokenizer())) {
            List<List<String>> entries =
                    group.stream().map(entry -> terms(entry, analyzer)).toList();
            entries.forEach(entry -> entries.forEach(other -> addRule(entry, other)));
        }
        thesaurus
                .hypernyms()
                .forEach((entry, broader) ->
                        broader.forEach(other -> addRule(terms(entry, analyzer), terms(other, analyzer))));
        rules.forEach((entry, targets) -> sourcesByFirstTerm
                .computeIfAbsent(entry.get(0), unused -> new ArrayList<>())
                .add(new Source(entry, addedTerms(entry, targets))));
    }

    /** Returns the term that stands for a whole entry. */
    public static String join(List<String> entry) {
        return String.join(String.valueOf(JOINER), entry);
    }

    /** Tells whether a term stands for several words, or for a sound. Such a term is hidden from wildcards, fuzzy words and listings. */
    public static boolean isJoined(String term) {
        return term.indexOf(JOINER) >= 0;
    }

    /** Returns the terms in a row that tokens make, with an empty one for each gap. Of stacked tokens the first counts. */
    public static List<String> row(List<Token> tokens) {
        List<String> row = new ArrayList<>();
        for (Token token : tokens) {
            while (row.size() <= token.index()) {
                row.add(row.size() == token.index() ? token.term() : "");
            }
        }
        return row;
    }

    /** Returns each entry with the entries that it is also indexed as. */
    public Map<List<String>, Set<List<String>>> rules() {
        return Collections.unmodifiableMap(rules);
    }

    /** Returns each added entry of several words with the row that may stand for it in a query: its joined term. */
    public Map<List<String>, Set<List<String>>> joinedTerms() {
        return Collections.unmodifiableMap(joinedTerms);
    }

    /** Returns the tokens of one value with the added ones among them, in order of token index. */
    public List<Token> expand(List<Token> tokens) {
        if (rules.isEmpty()) {
            return tokens;
        }
        List<Token> expanded = new ArrayList<>(tokens.size() * 5 / 4);
        for (int i = 0; i < tokens.size(); i++) {
            Token first = tokens.get(i);
            expanded.add(first);
            for (Source source : sourcesByFirstTerm.getOrDefault(first.term(), List.of())) {
                Token last = lastTokenOf(source.words(), tokens, i);
                if (last != null) {
                    int width = last.lastIndex() - first.index() + 1;
                    for (String term : source.addedTerms()) {
                        expanded.add(new Token(term, first.index(), width, first.start(), last.end() - first.start()));
                    }
                }
            }
        }
        return expanded;
    }

    /** Returns the token on which the entry ends, if the tokens spell it from the given one on. */
    private static @Nullable Token lastTokenOf(List<String> entry, List<Token> tokens, int first) {
        int at = first;
        for (int word = 1; word < entry.size(); word++) {
            int index = tokens.get(first).index() + word;
            String term = entry.get(word);
            while (!term.isEmpty()
                    && !(tokens.get(at).index() == index
                            && tokens.get(at).term().equals(term))) {
                if (++at == tokens.size() || tokens.get(at).index() > index) {
                    return null;
                }
            }
        }
        return tokens.get(at);
    }

    private void addRule(List<String> entry, List<String> target) {
        if (!entry.isEmpty() && !target.isEmpty() && !entry.equals(target)) {
            rules.computeIfAbsent(entry, unused -> new LinkedHashSet<>()).add(target);
            if (target.size() > 1) {
                joinedTerms.put(target, Set.of(List.of(join(target))));
            }
        }
    }

    private static Set<String> addedTerms(List<String> entry, Set<List<String>> targets) {
        Set<String> added = new TreeSet<>();
        for (List<String> target : targets) {
            target.stream()
                    .filter(word -> !word.isEmpty() && !entry.contains(word))
                    .forEach(added::add);
            added.add(join(target));
        }
        return added;
    }

    private static List<String> terms(String entry, TermAnalyzer analyzer) {
        List<Token> tokens = analyzer.tokens(entry).stream()
                .filter(token -> !token.term().isEmpty())
                .toList();
        return row(tokens).stream().dropWhile(String::isEmpty).toList();
    }

    /** Merges groups that share a word. Words that merely share a stem pool their expansions but merge nothing. */
    private static Collection<Set<String>> mergeGroups(Set<Set<String>> groups, Tokenizer tokenizer) {
        Map<String, List<Set<String>>> groupsByWord = new HashMap<>();
        for (Set<String> group : groups) {
            group.forEach(word -> groupsByWord
                    .computeIfAbsent(tokenizer.normalize(word), unused -> new ArrayList<>())
                    .add(group));
        }
        List<Set<String>> merged = new ArrayList<>();
        for (Set<String> group : groups) {
            Set<String> reached = new TreeSet<>();
            Deque<String> pending = new ArrayDeque<>(group);
            while (!pending.isEmpty()) {
                List<Set<String>> sharing = groupsByWord.remove(tokenizer.normalize(pending.pop()));
                if (sharing != null) {
                    sharing.stream().flatMap(Set::stream).filter(reached::add).forEach(pending::add);
                }
            }
            merged.add(reached);
        }
        return merged;
    }
}
