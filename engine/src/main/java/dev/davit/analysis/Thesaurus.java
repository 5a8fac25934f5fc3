package dev.davit.analysis;

import dev.davit.error.SchemaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Words that are also indexed as other words, at the same location. Immutable, and safe to share.
 *
 * <p>An entry may have several words; it then matches them in a row and works inside phrases. Entries pass through the
 * tokenizer of the field that uses them. Two thesauri are equal if they have the same rules, in any order.
 */
public final class Thesaurus {
    private static final Thesaurus EMPTY = builder().build();

    private final Set<Set<String>> synonyms;
    private final Map<String, Set<String>> hypernyms;

    private Thesaurus(Builder builder) {
        synonyms = Collections.unmodifiableSet(new LinkedHashSet<>(builder.synonyms));
        Map<String, Set<String>> copy = new TreeMap<>();
        builder.hypernyms.forEach((entry, broader) -> copy.put(entry, sorted(broader)));
        hypernyms = Collections.unmodifiableMap(copy);
    }

    /** Returns the thesaurus with no rules. */
    public static Thesaurus empty() {
        return EMPTY;
    }

    /** Starts a thesaurus. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the groups of synonyms, as they were given: not yet merged. */
    public Set<Set<String>> synonyms() {
        return synonyms;
    }

    /** Returns each entry that has broader ones, with those. Hyponyms appear here too, turned around. */
    public Map<String, Set<String>> hypernyms() {
        return hypernyms;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Thesaurus that && synonyms.equals(that.synonyms) && hypernyms.equals(that.hypernyms);
    }

    @Override
    public int hashCode() {
        return 31 * synonyms.size() + hypernyms.size();
    }

    private static Set<String> sorted(Collection<String> entries) {
        return Collections.unmodifiableSet(new TreeSet<>(entries));
    }

    /** Gathers the rules of a thesaurus. Not safe for use from several threads. */
    public static final class Builder {
        private final Set<Set<String>> synonyms = new LinkedHashSet<>();
        private final Map<String, Set<String>> hypernyms = new HashMap<>();

        private Builder() {}

        /** Indexes each entry also as all the others. Groups that share an entry merge. */
        public Builder synonyms(String... entries) {
            synonyms.add(sorted(List.of(entries)));
            return this;
        }

        /**
         * Indexes an entry also as its broader ones, so that {@code mammal} finds {@code dog} but not the reverse. This
         * is one step only: it does not chain, and the entry's synonyms do not inherit it.
         */
        public Builder hypernyms(String entry, String... broader) {
            for (String each : broader) {
                hypernyms.computeIfAbsent(entry, unused -> new HashSet<>()).add(each);
            }
            return this;
        }

        /** Says the same as {@link #hypernyms} from the other side: each narrower entry is also indexed as this one. */
        public Builder hyponyms(String entry, String... narrower) {
            for (String each : narrower) {
                hypernyms(each, entry);
            }
            return this;
        }

        /**
         * Adds the rules of a Solr synonyms file. A line {@code a, b} is a group of synonyms. A line {@code a, b => c}
         * indexes {@code a} and {@code b} also as {@code c}; unlike in Solr, they stay searchable themselves.
         *
         * @param file in UTF-8, or in UTF-16 with a byte-order mark
         * @throws SchemaException with the line, if one is malformed or the encoding is another; nothing is added then
         */
        public Builder solrSynonyms(Path file) throws IOException {
            try (InputStream in = Files.newInputStream(file)) {
                return solrSynonyms(in, file.toString());
            }
        }

        /** As {@link #solrSynonyms(Path)}, from a stream, which is left open. Errors call it by the given name. */
        public Builder solrSynonyms(InputStream in, String name) throws IOException {
            for (SolrSynonyms.Rule rule : SolrSynonyms.read(in.readAllBytes(), name)) {
                if (rule.to().isEmpty()) {
                    synonyms(rule.from().toArray(String[]::new));
                } else {
                    rule.from().forEach(entry -> hypernyms(entry, rule.to().toArray(String[]::new)));
                }
            }
            return this;
        }

        /** Returns the thesaurus of the rules so far. */
        public Thesaurus build() {
            return new Thesaurus(this);
        }
    }
}
