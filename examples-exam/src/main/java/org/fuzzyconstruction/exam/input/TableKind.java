package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.term.BadInputException;

/** The tables that can be read. Without a header, columns are taken in the order given here if their values allow. */
enum TableKind {
    ENROLMENTS(2, Heading.STUDENT, Heading.EXAM, Heading.TITLE, Heading.MINUTES, Heading.EXTRA_TIME, Heading.NAME),
    STUDENTS(1, Heading.STUDENT, Heading.NAME, Heading.EXTRA_TIME),
    ROOMS(2, Heading.ROOM, Heading.SEATS, Heading.BUILDING, Heading.UNAVAILABLE, Heading.PENALTY),
    PERIODS(1, Heading.DATE, Heading.START, Heading.MINUTES, Heading.PERIOD, Heading.END, Heading.PENALTY),
    EXAMS(
            1,
            Heading.EXAM,
            Heading.TITLE,
            Heading.MINUTES,
            Heading.GROUP,
            Heading.FIXED,
            Heading.FORBIDDEN,
            Heading.AFTER,
            Heading.APART,
            Heading.ROOMS,
            Heading.ALONE,
            Heading.BEFORE),
    TIMETABLE(
            2,
            Heading.EXAM,
            Heading.PERIOD,
            Heading.DATE,
            Heading.START,
            Heading.ROOMS,
            Heading.PUBLISHED,
            Heading.PUBLISHED_ROOMS);

    private final int requiredCount;
    private final List<Heading> headings;

    TableKind(int requiredCount, Heading... headings) {
        this.requiredCount = requiredCount;
        this.headings = List.of(headings);
    }

    List<Heading> headings() {
        return headings;
    }

    List<Heading> required() {
        return headings.subList(0, requiredCount);
    }

    /** The columns after these are too rare to be taken from their place alone. */
    boolean isKnownByPlace(Heading heading) {
        var last = switch (this) {
            case ROOMS -> Heading.SEATS;
            case PERIODS -> Heading.END;
            case EXAMS -> Heading.FORBIDDEN;
            case TIMETABLE -> Heading.START;
            case ENROLMENTS, STUDENTS -> Heading.STUDENT;
        };
        return headings.indexOf(heading) <= headings.indexOf(last);
    }

    /** Whether the name of its file or sheet speaks for this kind. */
    boolean names(HeadedTable table) {
        return Vocabulary.listsPartOf("file." + this, table.shortName());
    }

    /** Whether its headings have the required columns. A timetable may have dates in place of periods. */
    boolean fits(HeadedTable table, ReadOptions options) {
        return required().stream().allMatch(heading -> has(table, heading, options))
                || (this == TIMETABLE
                        && table.hasHeading(Heading.EXAM, Heading.USUAL)
                        && table.hasHeading(Heading.DATE, Heading.USUAL)
                        && !PERIODS.names(table));
    }

    boolean has(HeadedTable table, Heading heading, ReadOptions options) {
        var given = Arrays.stream(
                        options.columns().getOrDefault(key(heading), "").split("[,+]"))
                .filter(name -> !name.isBlank())
                .map(Vocabulary::plain)
                .toList();
        return table.headings().stream()
                .anyMatch(cell -> heading.names(cell)
                        || given.contains(Vocabulary.plain(cell))
                        || (heading == Heading.EXAM
                                && (Heading.NUMBER.rank(cell) == Heading.USUAL
                                        || heading.names(cell.replaceAll("\\d", "")))));
    }

    /** The one that fits best, or is named so. */
    HeadedTable choose(List<HeadedTable> candidates, ReadOptions options) {
        var finalists = preferring(preferring(candidates, table -> fits(table, options)), this::names);
        if (this == TIMETABLE) {
            finalists = preferring(finalists, table -> table.shortName().equalsIgnoreCase(toString()));
        }
        if (finalists.size() > 1) {
            throw new BadInputException(
                    "It is ambiguous which table holds the %s: %s. Join them, or take all but one out.",
                    this, finalists.stream().map(HeadedTable::name).collect(joining(" or ")));
        }
        return finalists.get(0);
    }

    /** Those that pass, or all if none does. */
    static List<HeadedTable> preferring(List<HeadedTable> tables, Predicate<HeadedTable> test) {
        return tables.stream().anyMatch(test) ? tables.stream().filter(test).toList() : tables;
    }

    BadInputException missingIn(Path input) {
        return new BadInputException(
                "%s: found no table of %s. It needs the columns %s, or the name %s.", input, this, required(), this);
    }

    /** As --column takes it. */
    String key(Heading heading) {
        return this + "." + heading;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
