package dev.davit.migrate.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a reader or writer has to tell the user. */
public final class Findings {
    private final List<String> arrived = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    /** Each warning, with how often it applied; 0 for one that is not counted. */
    private final Map<String, Long> warnings = new LinkedHashMap<>();

    private String format = "";

    /** Names the file's format. */
    public void format(String name) {
        format = name;
    }

    /** Returns the file's format, or nothing if it is not yet known. */
    public String format() {
        return format;
    }

    /** Records something that came across. */
    public void arrived(String what) {
        arrived.add(what);
    }

    /** Returns what came across. */
    public List<String> arrived() {
        return List.copyOf(arrived);
    }

    /** Records something that the file does not hold. */
    public void missing(String what) {
        missing.add(what);
    }

    /** Returns what the file does not hold. */
    public List<String> missing() {
        return List.copyOf(missing);
    }

    /** Records something that the user may have to act on. Saying it again changes nothing. */
    public void warn(String warning) {
        warnings.putIfAbsent(warning, 0L);
    }

    /** Counts one more case of a warning, which is shown with its count after it. */
    public void count(String warning) {
        warnings.merge(warning, 1L, Long::sum);
    }

    /** Returns the warnings. */
    public List<String> warnings() {
        return warnings.entrySet().stream()
                .map(warning -> warning.getKey() + (warning.getValue() == 0 ? "" : ": " + warning.getValue()))
                .toList();
    }
}
