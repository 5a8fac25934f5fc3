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
    private static final Pattern NUMBER_OR_DATE = Pattern.compile("-?\\d[\\d.,/:TZ -]*");
    private static final Pattern ADDRESS = Pattern.compile("[\\w.+-]+@[\\w-]+\\.[\\w.-]+|https?://\\S+");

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
        this.ahead = read();
        this.names = layout.headerLine() == 0 ? List.of() : readHeader(layout.headerLine(), options.headerLine != null);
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
        if (!names.isEmpty() && (row.width() > names.size() || (row.cells().size() == 1 && names.size() > 2))) {
            throw new BadRecordException(
                    place,
                    "the header has " + names.size() + " cells and this row " + row.width()
                            + "; check its quotes, or give --delimiter or --header-line");
        }
        Map<String, List<Value>> members = new LinkedHashMap<>();
        for (int i = 0; i < row.width(); i++) {
            if (!row.cells().get(i).isEmpty()) {
                String name = names.isEmpty() || names.get(i).isEmpty() ? "column" + (i + 1) : names.get(i);
                members.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(new Value(kind, row.cells().get(i)));
            }
        }
        return new Entry(file.name(), place, members, Optional.empty());
    }

    private List<String> readHeader(long line, boolean stated) {
        boolean guessed = false;
        while (ahead != null && ahead.line() < line) {
            guessed |= !stated && !ahead.cells().get(0).startsWith("sep=");
            ahead = read();
        }
        TableLayout.Row header = ahead;
        if (header == null) {
            return List.of();
        } else if (!stated && looksLikeData(header.cells())) {
            throw new InputException(
                    file.place(header.line()),
                    "this looks like data, not column names; give --header-line 0 if there are none, or else "
                            + header.line());
        } else if (guessed) {
            notes.accept(file.place(header.line()) + ": taken as the header; --header-line chooses another");
        }
        ahead = read();
        return header.cells();
    }

    /** Later columns may well be named by years or dates, but hardly the first. */
    private static boolean looksLikeData(List<String> cells) {
        return NUMBER_OR_DATE.matcher(cells.get(0)).matches() || cells.stream().anyMatch(ADDRESS.asMatchPredicate());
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
