package dev.davit.benchmarks;

/**
 * Two ways to do one job, to be timed in turns.
 *
 * @param group the row of the report that it counts in
 * @param name what tells it from the others of its group
 * @param before done, untimed, before every timed call of either side
 */
record Race(String group, String name, Job reference, Job contender, Job before) {
    interface Job {
        Object run() throws Exception;
    }

    Race(String group, String name, Job reference, Job contender) {
        this(group, name, reference, contender, () -> "");
    }
}
