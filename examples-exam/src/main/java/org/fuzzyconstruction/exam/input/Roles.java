package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.CodeSearch;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Vocabulary;

/**
 * Tells what each table of a folder or workbook holds. Names and headings propose a role. The enrolments are settled
 * first, so that the other tables can be held against them.
 */
final class Roles {
    private static final List<TableKind> INPUT_KINDS =
            List.of(TableKind.ROOMS, TableKind.PERIODS, TableKind.EXAMS, TableKind.ENROLMENTS);
    private static final String UNKNOWN =
            "not used. If it holds exams, periods or rooms, give it with --exams, --periods or --rooms;"
                    + " if enrolments, head its columns student and exam; if extra time, student and extra time;"
                    + " if rules, state them as columns of those tables";
    private static final String TIMETABLE =
            "not used, because it looks like a timetable. To check it, use evaluate; to keep to it, give it with --from."
                    + " If it lists the periods or the exams, give it with --periods or --exams";

    private final Path input;
    private final List<HeadedTable> tables;
    private final Predicate<HeadedTable> isTimetable;
    private final ReadOptions options;
    private final Map<HeadedTable, Optional<TableKind>> proposed = new HashMap<>();

    /**
     * @param tables those in the input
     * @param isTimetable whether a table is in the file that the user has given as the timetable
     */
    Roles(Path input, List<HeadedTable> tables, Predicate<HeadedTable> isTimetable, ReadOptions options) {
        this.isTimetable = isTimetable;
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
            return List.of(tables.stream()
                    .filter(Roles::isNamedEnrolments)
                    .filter(table -> table.sample().isEmpty())
                    .findFirst()
                    .or(this::likeliestEnrolments)
                    .orElseThrow(() -> TableKind.ENROLMENTS.missingIn(input)));
        }
        return TableKind.preferring(
                TableKind.preferring(
                        candidates, table -> fits(table, TableKind.ENROLMENTS) || isNamedEnrolments(table)),
                table -> isNamedEnrolments(table) || !hasATimeForEachExam(table));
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

    /** Any tables of students, and at most one of each other kind that is not given elsewhere. Says which are left over. */
    Map<TableKind, List<HeadedTable>> beside(List<HeadedTable> enrolments, Codes codes, Set<TableKind> givenElsewhere) {
        var byKind = new EnumMap<TableKind, List<HeadedTable>>(TableKind.class);
        for (var table :
                tables.stream().filter(table -> !enrolments.contains(table)).toList()) {
            if ((kindOf(table).isEmpty() || is(table, TableKind.ENROLMENTS))
                    && describesStudents(table)
                    && !hasATimeForEachExam(table)) {
                proposed.put(table, Optional.of(TableKind.STUDENTS));
            }
            var objection = objectionTo(table, codes);
            var kind = kindOf(table).filter(known -> objection.isEmpty() && !givenElsewhere.contains(known));
            if (kind.isPresent()) {
                byKind.computeIfAbsent(kind.get(), key -> new ArrayList<>()).add(table);
            } else {
                passOver(table, objection);
            }
        }
        byKind.replaceAll(
                (kind, candidates) -> kind == TableKind.STUDENTS ? candidates : List.of(best(candidates, kind)));
        return byKind;
    }

    private void passOver(HeadedTable table, Optional<String> objection) {
        boolean isSheet = !table.name().equals(table.file().toString());
        if (objection.isEmpty() || (isSheet && table.sample().isEmpty())) {
            table.note("not used");
        } else if (table.sample().isEmpty()) {
            table.warn("not used, because it is empty. If it should not be, export it again");
        } else if (!(objection.get().equals(TIMETABLE) && isTimetable.test(table))) {
            table.warn(objection.get());
        }
    }

    private HeadedTable best(List<HeadedTable> candidates, TableKind kind) {
        var chosen = kind.choose(candidates, options);
        candidates.stream()
                .filter(table -> table != chosen)
                .forEach(table -> table.warn(
                        "not used, because the %s are in %s. If it holds more of them, or rules, join the two"
                                .formatted(kind, chosen.name())));
        return chosen;
    }

    /** A bare "id" and "name" could as well be those of courses. */
    private boolean describesStudents(HeadedTable table) {
        return TableKind.STUDENTS.has(table, Heading.EXTRA_TIME, options)
                || ((table.namesStudents() || TableKind.ENROLMENTS.names(table))
                        && table.columns().count() > 1
                        && Stream.of(Heading.NAME, Heading.SURNAME)
                                .anyMatch(name -> TableKind.STUDENTS.has(table, name, options)));
    }

    /** Why it does not serve in its role. Where its name vouches for that role, reading it will say what is wrong. */
    private Optional<String> objectionTo(HeadedTable table, Codes exams) {
        if (kindOf(table).isEmpty()) {
            return Optional.of(UNKNOWN);
        }
        var kind = kindOf(table).orElseThrow();
        String objection = switch (kind) {
            case TIMETABLE -> TIMETABLE;
            case ENROLMENTS ->
                hasATimeForEachExam(table)
                        ? TIMETABLE
                        : fits(table, kind)
                                ? "not used, because no student has two exams in it, and no other table has its exams. If it holds enrolments, join it to those"
                                : UNKNOWN;
            case PERIODS ->
                kind.names(table) ? "" : namesExams(table, exams) ? TIMETABLE : lacksTimes(table) ? UNKNOWN : "";
            case EXAMS ->
                (kind.names(table) && !repeatsExams(table))
                                || CodeSearch.columnsIn(table, Heading.EXAM, exams)
                                        .isPresent()
                        ? ""
                        : "not used, because no code in it is among the enrolled exams. If it holds their lengths or rules, spell the codes alike";
            case ROOMS, STUDENTS -> "";
        };
        return Optional.of(objection).filter(text -> !text.isEmpty());
    }

    private static boolean namesExams(HeadedTable table, Codes exams) {
        return table.columns()
                .filter(column ->
                        !Heading.isKnown(table.heading(column)) && !UnkeptRules.isWordedAsRule(table.heading(column)))
                .mapToObj(table::values)
                .flatMap(values -> values.distinct().stream())
                .flatMap(cell -> NameLists.split(cell, name -> exams.find(name).isPresent()).stream())
                .anyMatch(name -> !name.matches("\\d+") && exams.find(name).isPresent());
    }

    /** As a list of holidays does. */
    private static boolean lacksTimes(HeadedTable table) {
        return !table.hasHeading(Heading.PERIOD, Heading.DOUBTFUL)
                && !table.hasHeading(Heading.START, Heading.DOUBTFUL)
                && table.hasHeader()
                && table.columns().anyMatch(column -> table.values(column).always(Dates::isDate))
                && table.columns().noneMatch(column -> table.values(column).mostly(Quantities::isTimeOrRange));
    }

    private static boolean repeatsExams(HeadedTable table) {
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
