package dev.davit.query;

import java.math.BigDecimal;
import java.util.List;

/** Writes a query in the query language, with only the brackets and escapes that reading it back needs. */
final class QueryPrinter {
    /** How tightly a node binds, loosest first. */
    private enum Level {
        EITHER,
        BOTH,
        POSITIONAL,
        OPERAND,
        BOOSTABLE
    }

    private final StringBuilder out = new StringBuilder();

    private QueryPrinter() {}

    static String print(Query query) {
        QueryPrinter printer = new QueryPrinter();
        printer.write(query, Level.EITHER);
        return printer.out.toString();
    }

    static String number(double number) {
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("a bound cannot be NaN");
        }
        return Double.isInfinite(number)
                ? Double.toString(number)
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private void write(Query query, Level needed) {
        boolean bracketed = level(query).compareTo(needed) < 0;
        out.append(bracketed ? "(" : "");
        writeBare(query);
        out.append(bracketed ? ")" : "");
    }

    private static Level level(Query query) {
        if (query instanceof Query.Or) {
            return Level.EITHER;
        } else if (query instanceof Query.And) {
            return Level.BOTH;
        } else if (query instanceof Query.Near || query instanceof Query.Before) {
            return Level.POSITIONAL;
        }
        return query instanceof Query.InField || query instanceof Query.Boosted ? Level.OPERAND : Level.BOOSTABLE;
    }

    private void writeBare(Query query) {
        if (query instanceof Query.Word word) {
            writeText(Query.Wildcard.escape(word.text()));
        } else if (query instanceof Query.Wildcard wildcard) {
            writeText(wildcard.pattern());
        } else if (query instanceof Query.Fuzzy fuzzy) {
            writeFuzzy(fuzzy);
        } else if (query instanceof Query.Anchored anchored) {
            out.append(anchored.start() ? "<<" : "");
            writeBare(anchored.word());
            out.append(anchored.end() ? ">>" : "");
        } else if (query instanceof Query.Phrase phrase) {
            writeList("\"", phrase.words(), " ", "\"");
        } else if (query instanceof Query.Near near) {
            writePositional(near.left(), " ~" + near.distance() + (near.ordered() ? "> " : " "), near.right());
        } else if (query instanceof Query.Before before) {
            writePositional(before.left(), " > ", before.right());
        } else if (query instanceof Query.And and) {
            for (int i = 0; i < and.clauses().size(); i++) {
                out.append(i == 0 ? "" : and.clauses().get(i).excluded() ? " &! " : " & ");
                write(and.clauses().get(i).query(), Level.POSITIONAL);
            }
        } else if (query instanceof Query.Or or) {
            writeList("", or.parts(), " | ", "");
        } else if (query instanceof Query.AtLeast atLeast) {
            writeList("(", atLeast.parts(), " | ", ")@" + atLeast.count());
        } else if (query instanceof Query.InField inField) {
            writeFieldName(inField.field());
            write(inField.query(), Level.OPERAND);
        } else if (query instanceof Query.Tag tag) {
            writeFieldName(tag.name());
            out.append('=').append(FilterSyntax.print(tag));
        } else if (query instanceof Query.Range range) {
            writeFieldName(range.name());
            out.append('=').append(FilterSyntax.print(range));
        } else {
            Query.Boosted boosted = (Query.Boosted) query;
            write(boosted.query(), Level.BOOSTABLE);
            out.append('^').append(number(boosted.factor()));
        }
    }

    private void writeList(String open, List<Query> parts, String separator, String close) {
        out.append(open);
        for (int i = 0; i < parts.size(); i++) {
            out.append(i == 0 ? "" : separator);
            write(parts.get(i), Level.BOTH);
        }
        out.append(close);
    }

    private void writePositional(Query left, String operator, Query right) {
        write(left, Level.OPERAND);
        out.append(operator);
        write(right, Level.POSITIONAL);
    }

    private void writeFuzzy(Query.Fuzzy fuzzy) {
        out.append('?');
        fuzzy.maxEdits().ifPresent(out::append);
        fuzzy.maxEditsInARow().ifPresent(edits -> out.append(',').append(edits));
        if (!fuzzy.swaps()) {
            out.append(fuzzy.maxEditsInARow().isPresent() ? ",0?" : ",,0?");
        } else if (fuzzy.maxEdits().isPresent() || fuzzy.maxEditsInARow().isPresent()) {
            out.append('?');
        }
        writeText(Query.Wildcard.escape(fuzzy.text()));
    }

    private void writeFieldName(String name) {
        boolean plain = name.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_.-".indexOf(c) >= 0);
        out.append(plain ? name : "[" + name.replace("\\", "\\\\").replace("]", "\\]") + "]")
                .append('=');
    }

    /** Writes text whose wildcards and backslashes are already escaped as they should be. */
    private void writeText(String pattern) {
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (QueryScanner.isSpace(c) || (QueryScanner.OPERATORS + "<?[").indexOf(c) >= 0) {
                out.append('\\');
            }
            out.append(c);
        }
    }
}
