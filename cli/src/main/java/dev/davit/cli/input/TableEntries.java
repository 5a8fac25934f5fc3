package dev.davit.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or TSV file, named by its header. */
final class TableEntries implements Entries {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");
    private static final Pattern FIGURE = Pattern.compile("[\\P{L}eE]*");

    private final TextFile file;
    private final Consumer<String> notes;
    private final CSVParser parser;
    private final Value.Kind kind;
    private final List<String> names;
    private TableLayout.@Nullable Row ahead;

    TableEntries(TextFile file, ReadOptions options, boolean tabsExpected, String keyName, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
        TableLayout layout = TableLayout.of(file.head(), options, tabsExpected, keyName);
        this.kind = layout.delimiter().equals(";") ? Value.Kind.SEMICOLON_CELL : Value.Kind.CELL;
        try {
            this.parser = layout.parse(file.reader());
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
        boolean guessed = false;
        TableLayout.Row header = read();
        while (header != null && header.line() < layout.headerLine()) {
            guessed |= options.headerLine == null && !header.cells().get(0).startsWith("sep=");
            header = read();
        }
        if (header != null && guessed) {
            notes.accept(file.place(header.line()) + ": taken as the header; --header-line chooses another");
        }
        this.names = header == null ? List.of() : header.cells();
        this.ahead = read();
    }

    @Override
    public @Nullable Entry next() {
        while (ahead != null && ahead.cells().equals(names)) { // Files that were joined keep one header each.
            ahead = read();
        }
        TableLayout.Row row = ahead;
        if (row == null) {
            return null;
        }
        ahead = read();
        String place = file.place(row.line());
        if (ahead == null && isTotals(row)) {
            notes.accept(place + ": left out as a row of totals");
            return null;
        }
        if (row.width() > names.size() || (row.cells().size() == 1 && names.size() > 2)) {
            throw new BadRecordException(
                    place,
                    "the header has " + names.size() + " cells and this row " + row.width()
                            + "; check its quotes, or give --delimiter or --header-line");
        }
        Map<String, List<Value>> members = new LinkedHashMap<>();
        for (int i = 0; i < row.width(); i++) {
            if (!row.cells().get(i).isEmpty()) {
                members.computeIfAbsent(
                                names.get(i).isEmpty() ? "column" + (i + 1) : names.get(i), unused -> new ArrayList<>())
                        .add(new Value(kind, row.cells().get(i)));
            }
        }
        return new Entry(file.name(), place, members, Optional.empty());
    }

    private static boolean isTotals(TableLayout.Row row) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() > 1
                && TOTAL.matcher(filled.get(0)).matches()
                && filled.stream().skip(1).allMatch(FIGURE.asMatchPredicate());
    }

    private TableLayout.@Nullable Row read() {
        long line = parser.getCurrentLineNumber() + 1;
        try {
            return TableLayout.nextRow(parser);
        } catch (UncheckedIOException e) {
            throw new InputException(
                    file.place(line),
                    "a quoted cell is not closed where it ends; double each \" inside a cell, or give --no-quotes");
        }
    }
}
