package org.fuzzyconstruction.exam.enrolment;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.enrolment.Flaw.Weight;

/**
 * Chooses among the readings of a table, or stops and says which option settles it. Headings rank the readings, and the
 * data strikes out the {@linkplain Flaws flawed}. The best that is left wins if it has no equal.
 */
final class Weighing {

    private final HeadedTable table;
    private final Refusals refusals;
    private final List<Reading> readings;

    /** The one that the headings or the order of the columns suggest, even if it is absurd. */
    private final Optional<Reading> plainest;

    private final Map<Reading, Flaws> flaws = new IdentityHashMap<>();

    Weighing(HeadedTable table, EnrolmentOptions options, Refusals refusals) {
        this.table = table;
        this.refusals = refusals;
        var possible = Reading.allOf(table, options, Candidates::headed);
        readings = possible.stream()
                .filter(reading -> reading.sides().allMatch(Side::isGiven)
                        || Absurdity.of(reading).isEmpty())
                .toList();
        plainest = possible.stream()
                .filter(reading -> isHeaded(reading) || isPositional(reading))
                .findFirst();
    }

    /** The reading to use, and what is doubtful about it. */
    Flaws choose() {

        var chosen = readings.stream()
                .filter(reading -> isClear(reading, Weight.UNLIKELY))
                .findFirst()
                .map(this::bestOfItsRank)
                .or(() -> readings.stream()
                        .filter(reading ->
                                isClear(reading, Weight.GRAVE) && (isHeaded(reading) || isPositional(reading)))
                        .findFirst()
                        .map(this::withoutEqual))
                .orElseThrow(
                        () -> plainest.map(this::flawsOf).map(refusals::flawed).orElseGet(refusals::unknownHeadings));
        checkPassedOver(chosen);
        chosen.sides()
                .map(Side::doubt)
                .filter(doubt -> !doubt.isEmpty())
                .findFirst()
                .ifPresent(doubt -> {
                    throw table.fault("%s", doubt);
                });
        return flawsOf(byCodesIfAlike(chosen));
    }

    /** The user's own choice stands. */
    private boolean isClear(Reading reading, Weight weight) {
        return reading.sides().allMatch(Side::isGiven)
                || flawsOf(reading).hasNone(weight)
                || (weight == Weight.GRAVE && reading.exams().side().isGiven());
    }

    private Reading bestOfItsRank(Reading first) {
        var equals = readings.stream()
                .filter(reading -> reading.rank() == first.rank() && isClear(reading, Weight.UNLIKELY))
                .toList();
        return equals.stream()
                .filter(reading -> isPositional(reading)
                        && (reading.students().count() >= reading.exams().count()
                                || table.sample().size() < Flaws.FEW_ROWS))
                .findFirst()
                .orElseGet(() -> only(first, equals));
    }

    private Reading withoutEqual(Reading first) {
        return isHeaded(first)
                ? only(
                        first,
                        readings.stream()
                                .filter(reading -> reading.rank() == first.rank() && isClear(reading, Weight.GRAVE))
                                .toList())
                : first;
    }

    private Reading only(Reading first, List<Reading> equals) {
        for (var rival : equals) {
            // Two kinds of student number give the same timetable, but the lists must show the right one.
            boolean isOtherNumber = rival.students() != first.students()
                    && first.students().side().rank() >= Heading.USUAL;
            if (isOtherNumber || !rival.tellsTheSameAs(first)) {
                throw refusals.ambiguous(first, rival);
            }
        }
        return first;
    }

    /** A weak heading must not win just because a strong one is flawed, unless that is plainly the student's own. */
    private void checkPassedOver(Reading chosen) {
        readings.stream()
                .filter(reading ->
                        reading.rank() >= chosen.rank() && isHeaded(reading) && !isClear(reading, Weight.UNLIKELY))
                .filter(reading -> !reading.sides()
                        .flatMap(side -> side.columns().stream())
                        .allMatch(chosen::uses))
                .filter(reading ->
                        reading.rank() > chosen.rank() || reading.sides().allMatch(Side::isSingle))
                .findFirst()
                .ifPresent(stronger -> {
                    boolean isWeakExam = chosen.exams() != stronger.exams()
                            && chosen.exams().side().rank() < Heading.USUAL - 1
                            && !flawsOf(stronger).hasOneExamEach();
                    boolean isGuess = !isHeaded(chosen) && table.sample().size() < Flaws.FEW_ROWS;
                    if (stronger.rank() > chosen.rank() && (isWeakExam || isGuess)) {
                        throw refusals.flawed(flawsOf(stronger));
                    }
                    table.warn("it was not read with %s, which does not fit the data. If it should be, give %s"
                            .formatted(stronger, stronger.options()));
                });
    }

    /** Codes and titles that tell the same exams apart are one reading, and other tables will use the codes. */
    private Reading byCodesIfAlike(Reading chosen) {
        return readings.stream()
                .filter(reading -> Candidates.isWordy(chosen.exams().values())
                        && reading.students() == chosen.students()
                        && !Candidates.isWordy(reading.exams().values())
                        && reading.tellsTheSameAs(chosen))
                .findFirst()
                .orElse(chosen);
    }

    private Flaws flawsOf(Reading reading) {
        return flaws.computeIfAbsent(reading, key -> new Flaws(table, key));
    }

    static boolean isHeaded(Reading reading) {
        return reading.sides().allMatch(side -> side.rank() > Heading.UNKNOWN);
    }

    /** Without a header, the student comes first and all the rest is exams. */
    private boolean isPositional(Reading reading) {
        return !table.hasHeader()
                && reading.students().side().columns().equals(List.of(0))
                && reading.exams().side().form() != Side.Form.PARTS
                && table.columns().allMatch(reading::uses);
    }
}
