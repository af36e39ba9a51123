package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;

/** What the names and headings of the tables in a folder or workbook say that they hold, and which are the enrolments. */
final class Roles {
    private static final List<TableKind> INPUT_KINDS =
            List.of(TableKind.ROOMS, TableKind.PERIODS, TableKind.EXAMS, TableKind.ENROLMENTS);

    private final Path input;
    private final List<HeadedTable> tables;

    private final ReadOptions options;
    private final Map<HeadedTable, Optional<TableKind>> proposed = new HashMap<>();

    /** @param tables those in the input */
    Roles(Path input, List<HeadedTable> tables, ReadOptions options) {
        this.input = input;
        this.tables = tables;
        this.options = options;
    }

    /** Several add up, but a table that only its name speaks for gives way to those with the right columns. */
    List<HeadedTable> enrolments() {
        var candidates = tables.stream()
                .filter(table -> tables.size() == 1 || is(table, TableKind.ENROLMENTS))
                .toList();
        if (candidates.isEmpty()) {
            refuseClassLists();
            return List.of(tables.stream()
                    .filter(Roles::isNamedEnrolments)
                    .filter(table -> table.sample().isEmpty())
                    .findFirst()
                    .or(this::likeliestEnrolments)
                    .orElseThrow(() -> TableKind.ENROLMENTS.missingIn(input)));
        }
        var sure = TableKind.preferring(
                candidates, table -> fits(table, TableKind.ENROLMENTS) || isNamedEnrolments(table));
        return TableKind.preferring(
                sure, table -> !isPast(table) && (isNamedEnrolments(table) || !hasATimeForEachExam(table)));
    }

    /** An exam's code is then only in the name of its sheet or file, if anywhere. */
    private void refuseClassLists() {
        var lists = tables.stream()
                .filter(Roles::listsOnlyStudents)
                .map(HeadedTable::shortName)
                .toList();
        if (lists.size() > 1
                && likeliestEnrolments()
                        .filter(table -> !listsOnlyStudents(table))
                        .isEmpty()) {
            throw new BadInputException(
                    "%s: it seems to have a sheet or file for each exam (%s), and that layout cannot be read. Copy them into one table with the columns student and exam, and fill in each one's exam.",
                    input, Phrases.some(lists, 5));
        }
    }

    private static boolean listsOnlyStudents(HeadedTable table) {
        if (table.sample().isEmpty() || TableKind.ROOMS.names(table) || TableKind.PERIODS.names(table)) {
            return false;
        }
        return table.columns().count() == 1
                ? !table.hasHeading(Heading.EXAM, Heading.USUAL)
                : table.namesStudents()
                        && table.columns()
                                .allMatch(column -> Heading.isKnown(table.heading(column))
                                        || table.values(column).all().isEmpty())
                        && !table.hasHeading(Heading.EXAM, Heading.DOUBTFUL);
    }

    /** Results and withdrawals have the columns of enrolments. */
    static boolean isPast(HeadedTable table) {
        return Vocabulary.words(table.shortName()).stream().anyMatch(word -> Vocabulary.lists("past.usual", word));
    }

    /** Nothing is named so, so it is the largest table that could be, and best one with exams in many rows. */
    private Optional<HeadedTable> likeliestEnrolments() {
        var possible = tables.stream()
                .filter(table -> table.columns().count() > 1 && (kindOf(table).isEmpty() || is(table, TableKind.EXAMS)))
                .toList();
        return TableKind.preferring(possible, table -> fits(table, TableKind.ENROLMENTS) && repeatsExams(table))
                .stream()
                .max(Comparator.comparingLong(table -> table.sample().stream()
                        .flatMap(row -> row.cells().stream())
                        .mapToLong(String::length)
                        .sum()));
    }

    /** For a table that is not among the enrolments after all. */
    Optional<TableKind> besideEnrolments(HeadedTable table) {
        if (kindOf(table).isPresent() && !is(table, TableKind.ENROLMENTS)) {
            return kindOf(table);
        }
        if (hasATimeForEachExam(table)) {
            return Optional.of(TableKind.TIMETABLE);
        }
        return Optional.of(TableKind.STUDENTS).filter(kind -> describesStudents(table) && !isPast(table));
    }

    /** A bare "id" and "name" could as well be those of courses. */
    private boolean describesStudents(HeadedTable table) {
        return TableKind.STUDENTS.has(table, Heading.EXTRA_TIME, options)
                || ((table.namesStudents() || TableKind.ENROLMENTS.names(table))
                        && table.columns().count() > 1
                        && Stream.of(Heading.NAME, Heading.SURNAME)
                                .anyMatch(name -> TableKind.STUDENTS.has(table, name, options)));
    }

    static boolean repeatsExams(HeadedTable table) {
        return table.columnsHeaded(Heading.EXAM).stream()
                .anyMatch(column -> table.values(column).recur());
    }

    /** Unlike the time of enrolling. */
    private static boolean hasATimeForEachExam(HeadedTable table) {
        var firsts = Stream.of(Heading.EXAM, Heading.DATE, Heading.START)
                .flatMap(heading -> table.columnsHeaded(heading).stream().limit(1))
                .toList();
        return firsts.size() == 3
                && table.use(firsts).values().distinct().size()
                        == table.values(firsts.get(0)).distinct().size();
    }

    private boolean is(HeadedTable table, TableKind kind) {
        return kindOf(table).equals(Optional.of(kind));
    }

    private Optional<TableKind> kindOf(HeadedTable table) {
        return proposed.computeIfAbsent(table, this::propose);
    }

    /** By its columns and its name together, else by its columns, else by its name, else by its dates. */
    private Optional<TableKind> propose(HeadedTable table) {
        var fitting = INPUT_KINDS.stream().filter(kind -> fits(table, kind)).toList();
        if (fitting.contains(TableKind.ENROLMENTS) && (namesStudentPlainly(table) || isNamedEnrolments(table))) {
            return Optional.of(TableKind.ENROLMENTS);
        }
        if (fits(table, TableKind.TIMETABLE) && (!TableKind.EXAMS.names(table) || TableKind.TIMETABLE.names(table))) {
            return Optional.of(TableKind.TIMETABLE);
        }
        if (fitting.isEmpty()
                && describesStudents(table)
                && !table.hasHeading(Heading.TITLE, Heading.USUAL)
                && table.columns().allMatch(column -> Heading.isKnown(table.heading(column)))) {
            return Optional.of(TableKind.STUDENTS);
        }
        var named = Arrays.stream(TableKind.values())
                .filter(kind -> INPUT_KINDS.contains(kind)
                        && kind.names(table)
                        && !table.sample().isEmpty())
                .toList();
        return fitting.stream()
                .filter(named::contains)
                .findFirst()
                .or(() -> named.stream()
                        .filter(kind -> fitting.equals(List.of(TableKind.EXAMS)))
                        .findFirst())
                .or(() -> fitting.stream().findFirst())
                .or(() -> named.stream().findFirst())
                .or(() -> Optional.of(TableKind.PERIODS)
                        .filter(kind -> table.values(0).always(Dates::isDate)));
    }

    private static boolean isNamedEnrolments(HeadedTable table) {
        return Vocabulary.plain(table.shortName()).contains("enrol");
    }

    private boolean namesStudentPlainly(HeadedTable table) {
        return table.namesStudents()
                || !options.columns()
                        .getOrDefault(TableKind.ENROLMENTS.key(Heading.STUDENT), "")
                        .matches("[\\d,+-]*");
    }

    private boolean fits(HeadedTable table, TableKind kind) {
        return kind.fits(table, options);
    }
}
