package org.fuzzyconstruction.exam.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a cell holds one exam or a list of them. "BI025 BI167" is two, but "MATH 101" and "Law, Ethics" may
 * each be one.
 */
final class ExamLists {
    private static final Pattern PUNCTUATION = Pattern.compile("\\s*[;|,\\n]\\s*");
    /** These join a list as often as the two codes of one paper. */
    private static final Pattern JOINERS = Pattern.compile("\\s*[/+&]\\s*");

    private static final Pattern SPACES = Pattern.compile("[\\s;|,]+");
    private static final Pattern AFTER_A_NUMBER = Pattern.compile("(?<=\\d\\p{L}?) (?=\\p{L})");
    private static final Pattern CODE = Pattern.compile("(?=.*\\d)(?=.*\\p{L})[\\p{L}\\d._/-]+");
    private static final Pattern SPACED_CODE = Pattern.compile("\\p{L}+ ?\\d+\\p{L}?");
    private static final Pattern PLURAL =
            Pattern.compile("(exam|examination|course|module|paper|unit|subject|code|id)s|list");

    private final Columns columns;
    private final Set<String> cells = new LinkedHashSet<>();
    private boolean hasPairRows;
    private boolean hasSeries;

    private ExamLists(Columns columns) {
        this.columns = columns;
        var firstCells = new HashMap<String, List<String>>();
        Row overflowing = null;
        for (var row : columns.firstRows(5_000)) {
            var own = columns.series(Heading.EXAM, row);
            var overflow = columns.overflow(Heading.EXAM, row);
            own.addAll(overflow);
            own.removeIf(Columns::isPlaceholder);
            cells.addAll(own);
            overflowing = overflowing == null && !overflow.isEmpty() ? row : overflowing;
            hasSeries |= own.size() > 1;
            hasPairRows |= !firstCells
                    .computeIfAbsent(columns.text(Heading.STUDENT, row), key -> own)
                    .equals(own);
        }
        // A row for each enrolment has one exam, so a further cell is more likely a year or a remark.
        if (hasPairRows && overflowing != null) {
            throw overflowing.fault(
                    "it is ambiguous whether the cells without a heading are exams. Say which columns are, as with --exam-column 2 or --exam-column 2,3,4.");
        }
    }

    /** What separates the exams in a cell; empty if each cell is one exam. */
    static Optional<Pattern> separator(Columns columns, @Nullable String given) {
        if (given == null) {
            return new ExamLists(columns).detect();
        }
        return switch (given) {
            case "none" -> Optional.empty();
            case "space", " " -> Optional.of(Pattern.compile("\\s+"));
            default -> Optional.of(Pattern.compile("\\s*" + Pattern.quote(given) + "\\s*"));
        };
    }

    private Optional<Pattern> detect() {
        boolean isPlural = PLURAL.matcher(columns.headingText(Heading.EXAM)).find();
        if (splitsInto(SPACES, CODE.asMatchPredicate()) || splitsInto(SPACES, part -> part.matches("\\d+"))) {
            return found(SPACES, "spaces or punctuation");
        }
        if (splitsInto(PUNCTUATION, SPACED_CODE.asMatchPredicate())) {
            return found(PUNCTUATION, "punctuation");
        }
        return (hasPairRows || hasSeries) && !isPlural ? Optional.empty() : detectAmongNames(isPlural);
    }

    /** The parts do not look like codes, so the heading and the other cells must tell. */
    private Optional<Pattern> detectAmongNames(boolean isPlural) {
        if (splitsInto(JOINERS, SPACED_CODE.asMatchPredicate())) {
            return ambiguous(JOINERS);
        }
        if (splits(PUNCTUATION)) {
            return isPlural || recurs(PUNCTUATION) ? found(PUNCTUATION, "punctuation") : ambiguous(PUNCTUATION);
        }
        if (splitsInto(AFTER_A_NUMBER, SPACED_CODE.asMatchPredicate())) {
            return found(AFTER_A_NUMBER, "spaces");
        }
        if (!splits(SPACES) || cells.stream().allMatch(SPACED_CODE.asMatchPredicate())) {
            return Optional.empty();
        }
        if (recurs(SPACES) || (isPlural && splitsInto(SPACES, part -> part.matches("\\p{Lu}+")))) {
            return found(SPACES, "spaces");
        }
        return isPlural && !hasPairRows && !hasSeries ? ambiguous(SPACES) : Optional.empty();
    }

    private boolean splits(Pattern separator) {
        return cells.stream().anyMatch(cell -> separator.matcher(cell).find());
    }

    private boolean splitsInto(Pattern separator, Predicate<String> isExam) {
        return splits(separator) && partsOfLists(separator).allMatch(isExam);
    }

    /** Whether most parts of the lists also stand alone in some cell. */
    private boolean recurs(Pattern separator) {
        return 2 * partsOfLists(separator).filter(cells::contains).count()
                > partsOfLists(separator).count();
    }

    private Stream<String> partsOfLists(Pattern separator) {
        return cells.stream()
                .filter(cell -> separator.matcher(cell).find())
                .flatMap(separator::splitAsStream)
                .filter(part -> !part.isEmpty());
    }

    private Optional<Pattern> found(Pattern separator, String name) {
        columns.note(
                "a cell such as (%s) lists several exams, separated by %s. If it is one exam, give --exam-separator none",
                example(separator), name);
        return Optional.of(separator);
    }

    private Optional<Pattern> ambiguous(Pattern separator) {
        throw new BadInputException(
                "%s: it is ambiguous whether (%s) is one exam or a list. Give --exam-separator with none, space or the character between exams.",
                columns.tableName(), example(separator));
    }

    private String example(Pattern separator) {
        return cells.stream()
                .filter(cell -> separator.matcher(cell).find())
                .min(Comparator.comparingInt(String::length))
                .orElse("");
    }
}
