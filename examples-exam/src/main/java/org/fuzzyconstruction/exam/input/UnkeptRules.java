package org.fuzzyconstruction.exam.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Term;

/** Warns of each column that is not used and looks like a rule, by its heading or by what that or its cells name. */
final class UnkeptRules {
    static final Set<Heading> RULES = EnumSet.of(
            Heading.GROUP,
            Heading.FIXED,
            Heading.FORBIDDEN,
            Heading.AFTER,
            Heading.BEFORE,
            Heading.APART,
            Heading.ROOMS,
            Heading.ALONE,
            Heading.UNAVAILABLE,
            Heading.PENALTY,
            Heading.EXTRA_TIME);

    private final ReadOptions options;
    private final Codes names;

    UnkeptRules(Term term, ReadOptions options) {
        this.options = options;
        names = new Codes(Stream.of(
                        term.exams().stream().map(Exam::code),
                        term.rooms().stream().map(Room::name),
                        term.periods().stream().map(Period::label),
                        term.periods().stream().map(Period::dateText))
                .flatMap(kind -> kind)
                .filter(name -> !name.matches("\\d{0,3}"))
                .map(Codes::loosely)
                .distinct()
                .toList());
    }

    static boolean isWordedAsRule(String text) {
        return Vocabulary.words(text).stream().anyMatch(word -> Vocabulary.lists("rule.usual", word));
    }

    /** @param isTimetable whether it is read as the timetable too, which then keeps its times and rooms */
    void check(HeadedTable table, TableKind kind, boolean isTimetable) {
        for (int column : table.unusedColumns()) {
            if (!table.values(column).all().isEmpty()
                    && !isSwitchedOff(table.heading(column), kind)
                    && !(isTimetable && isPlace(table.heading(column)))) {
                advice(table, kind, column)
                        .ifPresent(advice -> table.warn(
                                "%s looks like a rule, but is not kept. %s".formatted(table.label(column), advice)));
            }
        }
    }

    private static boolean isPlace(String heading) {
        return Stream.of(Heading.DATE, Heading.START, Heading.PERIOD, Heading.ROOM, Heading.ROOMS)
                .anyMatch(place -> place.rank(heading) >= Heading.USUAL);
    }

    private boolean isSwitchedOff(String heading, TableKind kind) {
        return kind.headings().stream()
                .anyMatch(meaning -> meaning.names(heading) && options.columns().containsKey(kind.key(meaning)));
    }

    private Optional<String> advice(HeadedTable table, TableKind kind, int column) {
        String heading = table.heading(column);
        var home = Arrays.stream(TableKind.values())
                .filter(other -> other != kind && other != TableKind.TIMETABLE)
                .filter(other -> rulesOf(other).anyMatch(rule -> rule.names(heading)))
                .findFirst();
        if (home.isPresent()) {
            return Optional.of(kind == TableKind.STUDENTS ? ownRules(kind) : "Move it to the table of " + home.get());
        }
        if (kind.headings().contains(Heading.EXTRA_TIME)
                && !Heading.isKnown(heading)
                && (heading.contains("%") || table.values(column).mostly(cell -> cell.endsWith("%")))) {
            return Optional.of(
                    "If it is extra time, give --column %s=%d".formatted(kind.key(Heading.EXTRA_TIME), column + 1));
        }
        if (kind == TableKind.EXAMS && Heading.APART_BY.names(heading)) {
            return Optional.of("If exams with the same value must not share a period, give --apart-by "
                    + (heading.matches("\\w+") ? heading : column + 1));
        }
        if (kind != TableKind.PERIODS && kind != TableKind.ROOMS && holdsPlaces(table, kind, heading)) {
            return Optional.of(
                    "To hold an exam to a time or a room, use the columns fixed and rooms in the table of exams."
                            + " To check a timetable that you already have, use evaluate");
        }
        return Optional.of(ownRules(kind)).filter(text -> isWordedAsRule(heading) || namesOthers(table, kind, column));
    }

    private static String ownRules(TableKind kind) {
        return "The rules that a table of %s can hold are %s. State it as one of those, or see to it by hand"
                .formatted(kind, Phrases.some(rulesOf(kind).toList(), RULES.size()));
    }

    private static Stream<Heading> rulesOf(TableKind kind) {
        return kind.headings().stream().filter(RULES::contains);
    }

    /** Beside an enrolment, a date alone is more likely that of enrolling. */
    private static boolean holdsPlaces(HeadedTable table, TableKind kind, String heading) {
        return kind == TableKind.EXAMS
                ? isPlace(heading)
                        || Vocabulary.words(heading).stream().anyMatch(word -> Vocabulary.lists("hall", word))
                : Heading.DATE.names(heading)
                        && !table.columnsHeaded(Heading.START).isEmpty();
    }

    /** Whether its heading or its cells name periods, rooms or exams, other than their own row's. */
    private boolean namesOthers(HeadedTable table, TableKind kind, int column) {
        if (kind == TableKind.ENROLMENTS
                || kind == TableKind.PERIODS
                || names.find(table.heading(column)).isPresent()) {
            return names.find(table.heading(column)).isPresent();
        }
        var cells = table.sample().stream()
                .filter(row -> Collections.frequency(row.cells(), row.cell(column)) == 1)
                .map(row -> row.cell(column));
        Predicate<String> isKnown = name -> names.find(name).isPresent();
        return !Heading.isKnown(table.heading(column))
                && Values.of(cells)
                        .mostly(cell -> NameLists.split(cell, isKnown).stream().allMatch(isKnown));
    }
}
