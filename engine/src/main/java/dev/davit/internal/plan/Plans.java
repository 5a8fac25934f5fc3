package dev.davit.internal.plan;

import dev.davit.result.Plan;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Joins finished plans. */
public final class Plans {
    private Plans() {}

    /** Runs one more step, which gives its count of documents, and returns a plan with that step above the given ones. */
    public static Plan above(List<Plan> plans, Plan.Kind kind, @Nullable String text, IntSupplier step) {
        long start = System.nanoTime();
        int count = step.getAsInt();
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        List<Plan.Step> children = new ArrayList<>();
        int finished = 0;
        for (Plan plan : plans) {
            children.add(later(plan.root(), finished));
            finished += plan.root().executionOrder();
            time = time.plus(plan.root().inclusiveTime());
        }
        return new RecordedPlan(
                new PlanStep(
                        kind,
                        Optional.ofNullable(text),
                        finished + 1,
                        count,
                        OptionalDouble.empty(),
                        OptionalInt.empty(),
                        OptionalInt.empty(),
                        time,
                        List.copyOf(children)),
                plans.stream().flatMap(plan -> plan.backendQuery().stream()).reduce((a, b) -> a + "; " + b));
    }

    /** Renumbers a step. Those below it follow when they are read, since the tree can be too deep for recursion. */
    private static Plan.Step later(Plan.Step step, int places) {
        return places == 0
                ? step
                : new PlanStep(
                        step.kind(),
                        step.text(),
                        step.executionOrder() + places,
                        step.resultingDocumentCount(),
                        step.weighting(),
                        step.documentFiltersApplied(),
                        step.fieldFiltersApplied(),
                        step.inclusiveTime(),
                        new AbstractList<>() {
                            @Override
                            public Plan.Step get(int index) {
                                return later(step.children().get(index), places);
                            }

                            @Override
                            public int size() {
                                return step.children().size();
                            }
                        });
    }
}
