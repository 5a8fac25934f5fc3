package dev.davit.internal.snippet;

import dev.davit.result.SnippetOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks the matches that a snippet is built around. Each pick is the shortest run of matches that has the most words not
 * yet shown; of equals, the one with the most matches near it, and then the first.
 */
final class PassageChooser {
    /** The context that a passage must have room for, so that a snippet is not all crumbs. */
    private static final int CONTEXT_OF_NEW_WORDS = 30;

    private static final int CONTEXT_OF_REPEATS = 70;

    private static final Comparator<Run> BEST_FIRST = Comparator.<Run>comparingInt(run -> -run.newWords)
            .thenComparingInt(run -> run.newWords > 1 ? run.range.length() : 0)
            .thenComparingInt(run -> -run.neighbours);

    private final SnippetOptions options;
    private final List<Range> matches;
    private final List<String> words;
    private final long context;
    private final Set<String> shown = new HashSet<>();
    private final List<Range> chosen = new ArrayList<>();

    private record Run(int first, int last, Range range, int newWords, int neighbours) {}

    PassageChooser(ReadableText text, List<Range> matches, SnippetOptions options) {
        this.options = options;
        this.matches = matches;
        this.words = matches.stream()
                .map(match -> text.slice(match.start(), match.end()).toLowerCase(Locale.ROOT))
                .toList();
        this.context = (long) options.before() + options.after();
    }

    /** Returns ranges that start and end with a match, in order. Only a lone one can be too long for the snippet. */
    List<Range> choose() {
        long room = options.length() - (long) options.ellipsis().length();
        while (chosen.size() < options.passages()) {
            room -= options.ellipsis().length();
            Run run = best(room - Math.min(context, Math.min(CONTEXT_OF_NEW_WORDS, options.length() / 4)));
            if (run == null) {
                break;
            }
            room -= run.range.length()
                    + Math.min(context, run.newWords > 0 ? CONTEXT_OF_NEW_WORDS : CONTEXT_OF_REPEATS);
            if (room < 0 && run.newWords == 0) {
                break;
            }
            chosen.add(run.range);
            shown.addAll(words.subList(run.first, run.last + 1));
        }
        chosen.sort(Comparator.comparingInt(Range::start));
        return chosen.isEmpty() ? matches.subList(0, 1) : chosen;
    }

    /** Slides a window over the matches, dropping from its start whatever adds no word. */
    private @Nullable Run best(long longest) {
        Run best = null;
        Map<String, Integer> inWindow = new HashMap<>();
        for (int first = 0, last = 0, near = 0; last < matches.size(); last++) {
            Range match = matches.get(last);
            if (isTaken(match) || match.length() > longest) {
                inWindow.clear();
                first = last + 1;
                continue;
            } else if (last > first && match.start() - matches.get(last - 1).end() > context) {
                inWindow.clear();
                first = last;
            }
            if (!shown.contains(words.get(last))) {
                inWindow.merge(words.get(last), 1, Integer::sum);
            }
            while (first < last
                    && (match.end() - matches.get(first).start() > longest
                            || inWindow.getOrDefault(words.get(first), 0) != 1)) {
                inWindow.computeIfPresent(words.get(first++), (word, count) -> count == 1 ? null : count - 1);
            }
            while (near < matches.size() && matches.get(near).start() - match.end() < CONTEXT_OF_REPEATS) {
                near++;
            }
            Run run = new Run(
                    first, last, new Range(matches.get(first).start(), match.end()), inWindow.size(), near - last);
            best = best == null || BEST_FIRST.compare(run, best) < 0 ? run : best;
        }
        return best;
    }

    private boolean isTaken(Range match) {
        return chosen.stream().anyMatch(range -> match.start() < range.end() && match.end() > range.start());
    }
}
