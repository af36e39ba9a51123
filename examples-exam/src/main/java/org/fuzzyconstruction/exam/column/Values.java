package org.fuzzyconstruction.exam.column;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.table.Row;

/** The filled cells of a column, as far as the table was sampled. */
public record Values(List<String> all, Set<String> distinct) {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)[-\u2013\u2014]+|n/a|none|null|nan");
    private static final Pattern LETTERS = Pattern.compile("\\p{L}");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,8}(\\.0?)?");
    private static final int JUDGED = 2000;
    private static final int CELLS_PER_ODD_ONE = 10;
    private static final int SHOWN = 3;

    public static Values of(List<Row> rows, int column) {
        return of(rows.stream().map(row -> row.cell(column)));
    }

    public static Values of(Stream<String> cells) {
        var all = cells.filter(cell -> !cell.isEmpty() && !isPlaceholder(cell)).toList();
        return new Values(all, new LinkedHashSet<>(all));
    }

    /** What people type into a cell to say that it is empty. */
    public static boolean isPlaceholder(String text) {
        return text.length() <= "none".length() && PLACEHOLDER.matcher(text).matches();
    }

    public static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** BIO101 and CHE20 are both "aaa9". */
    public static String shape(String text) {
        return DIGITS.matcher(LETTERS.matcher(text).replaceAll("a")).replaceAll("9");
    }

    /** But for one odd cell among ten or more. False for an empty column. */
    public boolean always(Predicate<String> test) {
        var odd = distinct.stream().limit(JUDGED).filter(test.negate()).limit(2).toList();
        return !all.isEmpty()
                && (odd.isEmpty()
                        || (odd.size() == 1
                                && all.size() >= CELLS_PER_ODD_ONE
                                && Collections.frequency(all, odd.get(0)) == 1));
    }

    /** For four in five different values. False for an empty column. */
    public boolean mostly(Predicate<String> test) {
        return !all.isEmpty()
                && 5 * distinct.stream().limit(JUDGED).filter(test).count() >= 4L * Math.min(JUDGED, distinct.size());
    }

    /** Whether it counts the rows from 0 or 1. Some may have been deleted since. */
    public boolean isRunningNumber() {
        if (all.size() < 2 || !all.stream().allMatch(ROW_NUMBER.asMatchPredicate())) {
            return false;
        }
        double[] numbers = all.stream().mapToDouble(Double::parseDouble).toArray();
        return numbers[0] <= 1
                && numbers[numbers.length - 1] <= 2 * numbers.length
                && IntStream.range(1, numbers.length).allMatch(row -> numbers[row - 1] < numbers[row]);
    }

    /** Whether each value is in two rows or more, on average. */
    public boolean recur() {
        return !all.isEmpty() && all.size() >= 2 * distinct.size();
    }

    public List<String> examples() {
        return distinct.stream().limit(SHOWN).toList();
    }
}
