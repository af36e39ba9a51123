package org.fuzzyconstruction.exam.table;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;

/** A row that is not empty. Its cells are trimmed, and it does not end in an empty one. */
public record Row(String table, long line, List<String> cells) {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\uFFFE\\uFFFF\\p{Cs}]");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    static Optional<Row> of(String table, long line, List<String> rawCells) {
        List<String> cells = new ArrayList<>(rawCells.size());
        for (String cell : rawCells) {
            cells.add(clean(cell));
        }
        if (cells.stream().anyMatch(cell -> cell.startsWith("["))) {
            cells = BracketedLists.opened(cells);
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells.isEmpty() ? Optional.empty() : Optional.of(new Row(table, line, cells));
    }

    /** One form of each letter, single spaces, and line breaks only between lines with text. */
    private static String clean(String cell) {
        if (isPlain(cell)) {
            return cell;
        }
        return LINE_BREAK
                .splitAsStream(Normalizer.normalize(INVISIBLE.matcher(cell).replaceAll(""), Normalizer.Form.NFC))
                .map(line -> BLANKS.matcher(line).replaceAll(" ").strip())
                .filter(line -> !line.isEmpty())
                .collect(joining("\n"));
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) <= ' ' || cell.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Whether it starts as comments do, or is a ruled line. */
    public boolean isComment() {
        String first = cell(0);
        return first.startsWith("#")
                || first.startsWith("//")
                || first.startsWith("% ")
                || first.startsWith("---")
                || first.startsWith("===");
    }

    /** Empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** As the parts of one code. */
    public String joined(List<Integer> columns) {
        return columns.stream().map(this::cell).collect(joining());
    }

    /** Checks text that is kept as a name or code, and puts it on one line. */
    public String name(String text) {
        Limit.NAME_LENGTH.check(text.length(), this);
        return text.replace('\n', ' ');
    }

    public BadInputException fault(String format, Object... values) {
        return new BadInputException("%s: %s", this, String.format(Locale.ROOT, format, values));
    }

    @Override
    public String toString() {
        return table + ", line " + line;
    }
}
