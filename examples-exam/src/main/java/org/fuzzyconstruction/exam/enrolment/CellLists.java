package org.fuzzyconstruction.exam.enrolment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a cell holds one value or a list of them. "BI025 BI167" is two exams, but "MATH 101" and "Law,
 * Ethics" may each be one.
 */
final class CellLists {
    private static final int JUDGED_CELLS = 5000;
    private static final Pattern PUNCTUATION = Pattern.compile("\\s*[;|,\\n]\\s*");

    /** A comma may stand within a person's name, but these do not. */
    private static final Pattern STRONG_PUNCTUATION = Pattern.compile("\\s*[;|\\n]\\s*");

    /** These join a list as often as the two codes of one paper. */
    private static final Pattern JOINERS = Pattern.compile("\\s*[/+&]\\s*");

    private static final Pattern SPACES = Pattern.compile("[\\s;|,]+");
    private static final Pattern AFTER_A_NUMBER = Pattern.compile("(?<=\\d\\p{L}?) (?=\\p{L})");
    private static final Pattern CODE = Pattern.compile("(?=.*\\d)(?=.*\\p{L})[\\p{L}\\d._/-]+");
    private static final Pattern SPACED_CODE = Pattern.compile("\\p{L}+ ?\\d+\\p{L}?");
    private static final Pattern PLURAL =
            Pattern.compile("(exam|examination|course|module|paper|unit|subject|code|id|student|candidate)s|list");

    private final Heading role;
    private final Set<String> cells;
    private final boolean isPlural;
    private @Nullable Pattern separator;
    private String remark = "";
    private String doubt = "";

    CellLists(HeadedTable table, Heading role, List<Integer> columns, @Nullable String given) {
        this.role = role;
        cells = columns.stream()
                .flatMap(column -> table.values(column).distinct().stream())
                .limit(JUDGED_CELLS)
                .collect(toCollection(LinkedHashSet::new));
        isPlural =
                PLURAL.matcher(Vocabulary.plain(table.heading(columns.get(0)))).find();
        if (given != null) {
            separator = switch (given) {
                case "none" -> null;
                case "space", " " -> Pattern.compile("\\s+");
                default -> Pattern.compile("\\s*" + Pattern.quote(given) + "\\s*");
            };
        } else if (role == Heading.STUDENT) {
            if (!areOddNames(table)) {
                detectStudents();
            }
        } else {
            detectExams(columns.size() > 1 || hasRowsInPairs(table, columns.get(0)));
        }
    }

    /** Whether a column that could be the student has one value in several rows. */
    private static boolean hasRowsInPairs(HeadedTable table, int examColumn) {
        var headed = table.columnsHeaded(Heading.STUDENT);
        var keys = headed.isEmpty()
                ? table.columns().filter(column -> column != examColumn).boxed().toList()
                : headed;
        return keys.stream()
                .map(table::values)
                .allMatch(values -> values.distinct().size() < values.all().size());
    }

    boolean areLists() {
        return separator != null;
    }

    List<String> split(List<String> filled) {
        return filled.stream()
                .flatMap(requireNonNull(separator)::splitAsStream)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    String remark() {
        return remark;
    }

    String doubt() {
        return doubt;
    }

    /** With a row for each enrolment, a rare cell whose parts are nobody else's is one student's odd name. */
    private boolean areOddNames(HeadedTable table) {
        long lists = cells.stream().filter(PUNCTUATION.asPredicate()).count();
        return table.columnsHeaded(Heading.EXAM).stream()
                        .anyMatch(exam -> table.values(exam).recur())
                && !isPlural
                && lists > 0
                && 2 * lists < cells.size()
                && partsOfLists(PUNCTUATION).noneMatch(cells::contains);
    }

    private void detectStudents() {
        boolean areOfOneLength =
                cells.stream().map(cell -> SPACES.split(cell).length).distinct().count() == 1;
        if (splitsInto(SPACES, Values::hasDigit)
                && (splits(PUNCTUATION) || isPlural || (!areOfOneLength && recur(SPACES)))) {
            found(splitsInto(PUNCTUATION, part -> !part.contains(" ")) || !splits(PUNCTUATION) ? SPACES : PUNCTUATION);
        } else if (splits(STRONG_PUNCTUATION)) {
            found(STRONG_PUNCTUATION);
        } else if (splitsInto(PUNCTUATION, Values::hasDigit)) {
            found(PUNCTUATION);
        } else if (isPlural && splits(PUNCTUATION)) {
            ambiguous(PUNCTUATION);
        }
    }

    private void detectExams(boolean hasSeveralCellsAStudent) {
        if (splitsInto(SPACES, CODE.asMatchPredicate()) || splitsInto(SPACES, part -> part.matches("\\d+"))) {
            found(SPACES);
        } else if (splitsInto(PUNCTUATION, SPACED_CODE.asMatchPredicate())) {
            found(PUNCTUATION);
        } else if (isPlural || !hasSeveralCellsAStudent) {
            detectAmongNames(hasSeveralCellsAStudent);
        }
    }

    /** The parts do not look like codes, so the heading and the other cells must tell. */
    private void detectAmongNames(boolean hasSeveralCellsAStudent) {
        if (splitsInto(JOINERS, SPACED_CODE.asMatchPredicate())) {
            ambiguous(JOINERS);
        } else if (splits(PUNCTUATION) && (isPlural || standAlone(PUNCTUATION))) {
            found(PUNCTUATION);
        } else if (splits(PUNCTUATION)) {
            ambiguous(PUNCTUATION);
        } else if (splitsInto(AFTER_A_NUMBER, SPACED_CODE.asMatchPredicate())) {
            found(AFTER_A_NUMBER);
        } else if (splits(SPACES) && !cells.stream().allMatch(SPACED_CODE.asMatchPredicate())) {
            if (standAlone(SPACES) || (isPlural && splitsInto(SPACES, part -> part.matches("\\p{Lu}+")))) {
                found(SPACES);
            } else if (isPlural && !hasSeveralCellsAStudent) {
                ambiguous(SPACES);
            }
        }
    }

    private boolean splits(Pattern candidate) {
        return cells.stream().anyMatch(cell -> candidate.matcher(cell).find());
    }

    private boolean splitsInto(Pattern candidate, Predicate<String> isValue) {
        return splits(candidate) && partsOfLists(candidate).allMatch(isValue);
    }

    /** Whether most parts of the lists are also a whole cell somewhere. */
    private boolean standAlone(Pattern candidate) {
        return 2 * partsOfLists(candidate).filter(cells::contains).count()
                > partsOfLists(candidate).count();
    }

    /** Unlike a number that is written in groups of digits, a list of students can be long. */
    private boolean recur(Pattern candidate) {
        return standAlone(candidate) || cells.stream().anyMatch(cell -> candidate.split(cell).length > 4);
    }

    private Stream<String> partsOfLists(Pattern candidate) {
        return cells.stream()
                .filter(cell -> candidate.matcher(cell).find())
                .flatMap(candidate::splitAsStream)
                .filter(part -> !part.isEmpty());
    }

    private void found(Pattern candidate) {
        separator = candidate;
        remark = "a cell such as (%1$s) lists several %2$ss. If it is one %2$s, give --%2$s-separator none"
                .formatted(example(candidate), role);
    }

    private void ambiguous(Pattern candidate) {
        doubt = ("it is ambiguous whether (%1$s) is one %2$s or a list. Give --%2$s-separator with none, space or the"
                        + " character between %2$ss.")
                .formatted(example(candidate), role);
    }

    private String example(Pattern candidate) {
        return cells.stream()
                .filter(cell -> candidate.matcher(cell).find())
                .min(Comparator.comparingInt(String::length))
                .map(cell -> cell.substring(0, Math.min(60, cell.length())).replace('\n', ' '))
                .orElse("");
    }
}
