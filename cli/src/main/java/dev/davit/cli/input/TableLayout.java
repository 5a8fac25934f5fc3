package dev.davit.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * How a CSV or TSV file is written, worked out from its first rows.
 *
 * @param headerLine the line, from 1, on which the column names start; 0 if there are none
 */
record TableLayout(String delimiter, boolean quotes, long headerLine) {
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\n");
    private static final int SAMPLE_ROWS = 100;

    /** A row that is not blank, with the line on which it starts. */
    record Row(long line, List<String> cells) {
        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        /** A title, a line such as "Exported:" or a row of group names leaves more columns unnamed than a header does. */
        boolean couldName(int columns) {
            if (cells.size() < columns || cells.get(0).endsWith(":")) {
                return filled() >= columns && cells.stream().allMatch(cell -> cell.endsWith(":"));
            }
            return cells.get(0).isEmpty() ? filled() + 1 >= columns : filled() * 3 >= columns * 2L;
        }

        /** Returns the number of cells up to the last that has a value. */
        int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }
    }

    /** The first rows under one reading, and whether a misplaced quotation mark cut them short. */
    private record Sample(String delimiter, boolean quotes, List<Row> rows, boolean broken) {
        /** Under the right delimiter the most rows agree on a number of cells above one. */
        long agreement() {
            return rows.stream()
                    .filter(row -> row.cells.size() > 1)
                    .collect(Collectors.groupingBy(row -> row.cells.size(), Collectors.counting()))
                    .values()
                    .stream()
                    .reduce(0L, Math::max);
        }

        int usualWidth() {
            int[] widths = rows.stream().mapToInt(Row::width).sorted().toArray();
            return widths.length == 0 ? 0 : widths[widths.length / 2];
        }

        /** Below a row that could be the header, a cell such as "ID" is data, unless a column of numbers follows it. */
        Optional<Row> rowNaming(String keyName) {
            int width = usualWidth();
            boolean belowFullRow = false;
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                for (int column = 0; column < row.cells.size(); column++) {
                    if (row.cells.get(column).equalsIgnoreCase(keyName)
                            && row.filled() > Math.max(1, width / 2)
                            && (!belowFullRow || numbersFollow(i, column))) {
                        return Optional.of(row);
                    }
                }
                belowFullRow |= row.couldName(width);
            }
            return Optional.empty();
        }

        Optional<Row> firstFullRow() {
            int width = usualWidth();
            return rows.stream().filter(row -> row.couldName(width)).findFirst();
        }

        private boolean numbersFollow(int row, int column) {
            return row + 1 < rows.size()
                    && column < rows.get(row + 1).cells.size()
                    && rows.get(row + 1).cells.get(column).matches("\\d+");
        }
    }

    static TableLayout of(String head, ReadOptions options, boolean tabsExpected, String keyName) {
        Matcher hint = EXCEL_HINT.matcher(head);
        boolean hinted = hint.lookingAt();
        List<String> delimiters;
        if (options.delimiter != null && !options.delimiter.isEmpty()) {
            delimiters = List.of(options.delimiter.matches("tab|\\\\t") ? "\t" : options.delimiter);
        } else if (hinted) {
            delimiters = List.of(hint.group(1));
        } else {
            delimiters = tabsExpected ? List.of("\t", ",", ";") : List.of("\t", ";", ",", "|");
        }
        String text = hinted ? head.substring(hint.end() - 1) : head;
        List<Sample> samples = delimiters.stream()
                .map(delimiter -> sample(text, delimiter, !options.noQuotes, head.length() == TextFile.HEAD))
                .toList();
        Sample best = samples.stream()
                .max(Comparator.<Sample, Boolean>comparing(
                                it -> it.rowNaming(keyName).isPresent())
                        .thenComparingLong(Sample::agreement)
                        .thenComparing(it -> !it.broken)
                        .thenComparing(it -> it.agreement() == 0 && it.delimiter.equals(tabsExpected ? "\t" : ",")))
                .orElseThrow();
        Row header = Stream.concat(best.rowNaming(keyName).stream(), best.firstFullRow().stream())
                .findFirst()
                .orElse(new Row(1, List.of()));
        return new TableLayout(
                best.delimiter, best.quotes, options.headerLine != null ? options.headerLine : header.line);
    }

    CSVParser parse(Reader text) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setQuote(quotes ? Character.valueOf('"') : null)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(text);
    }

    /** Returns the next row that is not blank, or null. Throws {@link UncheckedIOException} for a misplaced quote. */
    static @Nullable Row nextRow(CSVParser parser) {
        Iterator<CSVRecord> records = parser.iterator();
        for (long line = parser.getCurrentLineNumber() + 1;
                records.hasNext();
                line = parser.getCurrentLineNumber() + 1) {
            Row row = new Row(
                    line,
                    records.next().stream()
                            .map(TableLayout::trim)
                            .map(TableLayout::withoutFormula)
                            .toList());
            if (row.filled() > 0) {
                return row;
            }
        }
        return null;
    }

    /** Also takes off the no-break spaces that come with text copied from a web page. */
    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** Exports write {@code ="007"}, so that a spreadsheet keeps the zeros. */
    private static String withoutFormula(String cell) {
        boolean wrapped = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
        return wrapped ? cell.substring(2, cell.length() - 1) : cell;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static Sample sample(String text, String delimiter, boolean quotes, boolean cut) {
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = new TableLayout(delimiter, quotes, 1).parse(new StringReader(text))) {
            for (Row row = nextRow(parser); row != null && rows.size() < SAMPLE_ROWS; row = nextRow(parser)) {
                rows.add(row);
            }
            return new Sample(delimiter, quotes, rows, false);
        } catch (IOException | UncheckedIOException e) {
            boolean broken = !(cut && String.valueOf(e.getMessage()).contains("EOF"));
            // Many programs write tab-separated text with no quoting at all.
            return broken && quotes && delimiter.equals("\t")
                    ? sample(text, delimiter, false, cut)
                    : new Sample(delimiter, quotes, rows, broken);
        }
    }
}
