package org.fuzzyconstruction.exam.table;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a CSV cell as a formula, by an apostrophe that reading takes off again. */
public final class FormulaGuard {
    private static final Pattern RISKY = Pattern.compile("'*[=+\\-@]");

    private FormulaGuard() {}

    public static String protect(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String restore(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
