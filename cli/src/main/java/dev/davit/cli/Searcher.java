package dev.davit.cli;

import dev.davit.KeyCodec;
import dev.davit.Results;
import dev.davit.Snapshot;
import dev.davit.cli.SelectionOptions.Step;
import dev.davit.cli.input.InputException;
import dev.davit.query.Query;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The sources of one run with the options that all its queries share. A bad option is reported once, by its name. */
final class Searcher<K> {
    private final List<Path> sources;
    private final List<Snapshot<K>> snapshots = new ArrayList<>();
    private final MergeOptions merging;
    private final List<Step<K>> steps;

    /** Takes one corpus for each source. The first has these keys. */
    Searcher(
            KeyCodec<K> keys,
            List<Path> sources,
            List<Corpus> corpora,
            MergeOptions merging,
            SelectionOptions selection) {
        this.sources = sources;
        this.merging = merging;
        for (int i = 0; i < sources.size(); i++) {
            snapshots.add(snapshotOf(corpora.get(i), sources.get(i), keys));
        }
        this.steps = selection.steps(keys, snapshots);
        build(
                snapshot -> snapshot.search(Query.none()),
                (step, results) ->
                        UsageException.naming(step.option(), () -> step.change().apply(results)));
    }

    List<Snapshot<K>> snapshots() {
        return snapshots;
    }

    /** Starts a search on each snapshot, and returns them as one with every option applied. */
    Results<K> search(Function<Snapshot<K>, Results<K>> start) {
        return build(start, (step, results) -> step.change().apply(results));
    }

    private Results<K> build(
            Function<Snapshot<K>, Results<K>> start, BiFunction<Step<K>, Results<K>, Results<K>> apply) {
        List<Results<K>> parts = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            Results<K> part = start.apply(snapshots.get(i));
            for (Step<K> step : merging.<K>stepsOf(sources.get(i))) {
                part = apply.apply(step, part);
            }
            parts.add(part);
        }
        Results<K> whole = merging.join(parts);
        for (Step<K> step : steps) {
            whole = apply.apply(step, whole);
        }
        return whole;
    }

    @SuppressWarnings("unchecked") // Codecs of one name have one type of key.
    private static <K> Snapshot<K> snapshotOf(Corpus corpus, Path source, KeyCodec<K> keys) {
        String own = corpus.index().keys().name();
        if (!own.equals(keys.name())) {
            throw new InputException(
                    source.toString(),
                    "it has " + own + " keys, and the first source has " + keys.name()
                            + " keys; --key-type sets the type for documents");
        }
        return (Snapshot<K>) corpus.index().snapshot();
    }
}
