package dev.davit.lucene.internal.host;

import dev.davit.analysis.Thesaurus;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.internal.bind.ScopeContext;
import dev.davit.internal.match.FieldGroup;
import dev.davit.lucene.internal.chain.ChainTokenizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The analysis of each field under one parser's settings, worked out when first needed. Safe for many threads. */
public final class HostFields {
    /** Under a pattern, queries can name fields without end. */
    private static final int MAX_REMEMBERED = 10_000;

    private final HostSettings settings;
    private final Map<String, Analysed> byField = new ConcurrentHashMap<>();

    private record Analysed(TermAnalyzer terms, Map<List<String>, Set<List<String>>> alternatives) {}

    /** Starts with no field analysed. */
    public HostFields(HostSettings settings) {
        this.settings = settings;
    }

    /** Returns the settings. */
    public HostSettings settings() {
        return settings;
    }

    /** Returns what a parser may ask before there is a reader. */
    public ScopeContext context(boolean assumeFuzzy) {
        HostScope scope = new HostScope(this, List.of());
        return new ScopeContext(scope, scope.everyField().get(0).analyzer(), assumeFuzzy);
    }

    /** Returns a group of fields whose words are analysed as those of one field are. */
    FieldGroup group(String analyzedAs, Map<String, Double> boosts, Set<String> withoutPositions) {
        if (byField.size() > MAX_REMEMBERED) {
            byField.clear();
        }
        Analysed analysed = byField.computeIfAbsent(analyzedAs, this::analyse);
        return new FieldGroup(boosts, analysed.terms, false, analysed.alternatives, withoutPositions);
    }

    private Analysed analyse(String field) {
        ChainTokenizer tokenizer = new ChainTokenizer(settings.analyzer(), field, true);
        TermAnalyzer terms = new TermAnalyzer(tokenizer, null);
        List<Expansions> indexed = tokenizer.thesauri();
        if (indexed.size() == 1 && settings.thesaurus().equals(Thesaurus.empty())) {
            return new Analysed(terms, indexed.get(0).joinedTerms()); // A server makes a parser for each request.
        }
        Map<List<String>, Set<List<String>>> alternatives = new HashMap<>();
        for (Expansions expansions : indexed) {
            expansions.joinedTerms().forEach((entry, rows) -> rows.forEach(row -> add(alternatives, entry, row)));
        }
        // Where the index would have held an entry also as another, a query for the other also looks for the entry.
        new Expansions(settings.thesaurus(), terms).rules().forEach((entry, others) -> {
            for (List<String> other : others) {
                add(alternatives, other, entry);
                other.stream()
                        .filter(word -> !word.isEmpty() && !entry.contains(word))
                        .forEach(word -> add(alternatives, List.of(word), entry));
            }
        });
        return new Analysed(terms, alternatives);
    }

    private static void add(Map<List<String>, Set<List<String>>> alternatives, List<String> row, List<String> other) {
        alternatives.computeIfAbsent(row, unused -> new LinkedHashSet<>()).add(other);
    }
}
