package org.fuzzyconstruction.exam.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyconstruction.exam.column.CodeSearch;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Vocabulary;

/** Holds each table beside the enrolments against them, and passes over with a warning those that serve in no role. */
final class OtherTables {
    private final Roles roles;
    private final Codes exams;
    private final ReadOptions options;
    private final Map<TableKind, List<HeadedTable>> candidates = new EnumMap<>(TableKind.class);

    private enum Objection {
        UNKNOWN("not used. If it holds exams, periods or rooms, give it with --exams, --periods or --rooms;"
                + " if enrolments, head its columns student and exam; if extra time, student and extra time;"
                + " if rules, state them as columns of those tables"),
        EMPTY("not used, because it is empty. If it should not be, export it again"),
        TIMETABLE(
                "not used, because it looks like a timetable. To check it, use evaluate; to keep to it, give it with --from."
                        + " If it lists the periods or the exams, give it with --periods or --exams"),
        PROGRAMMES("not used as enrolments, because no student has two exams in it, and no other table has its exams."
                + " If it holds enrolments, join it to those"),
        PAST(
                "not used, because its name suggests results or withdrawals. If it holds enrolments, rename it; withdrawals must be taken out of those by hand"),
        OTHER_EXAMS(
                "not used, because no code in it is among the enrolled exams. If it holds their lengths or rules, spell the codes alike");

        private final String warning;

        Objection(String warning) {
            this.warning = warning;
        }
    }

    OtherTables(Roles roles, List<String> examCodes, ReadOptions options) {
        this.roles = roles;
        this.options = options;
        exams = new Codes(examCodes);
    }

    /** @param isTimetable whether the user has given its file as the timetable */
    void add(HeadedTable table, Set<TableKind> givenElsewhere, boolean isTimetable) {
        var kind = roles.besideEnrolments(table);
        var objection = kind.isEmpty() ? Optional.of(objectionToUnknown(table)) : objectionTo(table, kind.get());
        boolean isBlankSheet =
                table.sample().isEmpty() && !table.name().equals(table.file().toString());
        if (objection.isEmpty() && !givenElsewhere.contains(kind.orElseThrow())) {
            candidates
                    .computeIfAbsent(kind.orElseThrow(), key -> new ArrayList<>())
                    .add(table);
            if (kind.get() == TableKind.STUDENTS && TableKind.ENROLMENTS.fits(table, options)) {
                table.warn(Objection.PROGRAMMES.warning);
            }
        } else if (objection.isEmpty() || isBlankSheet) {
            table.note("not used");
        } else if (!(isTimetable && objection.get() == Objection.TIMETABLE)) {
            table.warn(objection.get().warning);
        }
    }

    /** Any number of tables of students, and at most one of each other kind. */
    Map<TableKind, List<HeadedTable>> chosen() {
        var chosen = new EnumMap<TableKind, List<HeadedTable>>(TableKind.class);
        candidates.forEach(
                (kind, tables) -> chosen.put(kind, kind == TableKind.STUDENTS ? tables : List.of(best(tables, kind))));
        return chosen;
    }

    private HeadedTable best(List<HeadedTable> tables, TableKind kind) {
        var best = kind.choose(tables, options);
        tables.stream()
                .filter(table -> table != best)
                .forEach(table -> table.warn(
                        "not used, because the %s are in %s. If it holds more of them, or rules, join the two"
                                .formatted(kind, best.name())));
        if (!kind.names(best)
                && !Vocabulary.lists("nameless.usual", best.shortName().replaceFirst(".* (?=\\D)", ""))) {
            best.warn(
                    "taken as the %1$s by its columns alone. If it holds them, put %1$s into its name; if not, take it out"
                            .formatted(kind));
        }
        return best;
    }

    private Objection objectionToUnknown(HeadedTable table) {
        if (table.sample().isEmpty()) {
            return Objection.EMPTY;
        }
        if (!TableKind.ENROLMENTS.fits(table, options)) {
            return Objection.UNKNOWN;
        }
        return Roles.isPast(table) ? Objection.PAST : Objection.PROGRAMMES;
    }

    /** Where its name vouches for the role, reading it will say what is wrong. */
    private Optional<Objection> objectionTo(HeadedTable table, TableKind kind) {
        boolean isGuessedPeriods = kind == TableKind.PERIODS && !kind.names(table);
        if (kind == TableKind.TIMETABLE || (isGuessedPeriods && namesExams(table))) {
            return Optional.of(Objection.TIMETABLE);
        }
        if (isGuessedPeriods && lacksTimes(table)) {
            return Optional.of(Objection.UNKNOWN);
        }
        boolean isGuessedExams = kind == TableKind.EXAMS && (!kind.names(table) || Roles.repeatsExams(table));
        return Optional.of(Objection.OTHER_EXAMS)
                .filter(it -> isGuessedExams
                        && CodeSearch.columnsIn(table, Heading.EXAM, exams).isEmpty());
    }

    private boolean namesExams(HeadedTable table) {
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
}
