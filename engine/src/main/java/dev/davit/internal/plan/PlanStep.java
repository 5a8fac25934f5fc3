package dev.davit.internal.plan;

import dev.davit.result.Plan;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A recorded step. It is equal only to itself and prints only itself, since the tree below it can be very deep. */
record PlanStep(
        Plan.Kind kind,
        Optional<String> text,
        int executionOrder,
        int resultingDocumentCount,
        OptionalDouble weighting,
        OptionalInt documentFiltersApplied,
        OptionalInt fieldFiltersApplied,
        Duration inclusiveTime,
        List<Plan.Step> children)
        implements Plan.Step {
    @Override
    public Duration exclusiveTime() {
        return children.stream().map(Plan.Step::inclusiveTime).reduce(inclusiveTime, Duration::minus);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return executionOrder;
    }

    @Override
    public String toString() {
        return String.join(", ", RecordedPlan.describe(this));
    }
}
