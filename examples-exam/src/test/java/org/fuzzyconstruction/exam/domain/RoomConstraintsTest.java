package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Relation;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoomConstraintsTest {
    private final ConstraintVerifier<RoomConstraints, Timetable> verifier =
            ConstraintVerifier.build(new RoomConstraints(), Timetable.class, RoomBooking.class);

    @TempDir
    Path folder;

    private void assertPenalty(Rule rule, int penalty, int... places) {
        var term = Fixtures.read(Fixtures.write(folder, "small.exam", Fixtures.SMALL_EXAM));
        verifier.verifyThat((provider, factory) -> rule.constraint(factory))
                .givenSolution(
                        Timetable.of(Fixtures.seated(term.with(term.rules().with(0, 7, 5, 2)), places)))
                .penalizesBy(penalty);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0", "1, 1, 1", "2, 1, 1"})
    void afterMeansStrictlyLater(int earlier, int later, int penalty) {
        assertPenalty(new RelationRule(Relation.Kind.AFTER), penalty, earlier, 0, later, 0, 0, 0, 0, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 0"})
    void apartForbidsOnlyTheSamePeriod(int period, int penalty) {
        assertPenalty(new RelationRule(Relation.Kind.APART), penalty, 0, 0, 1, 0, 0, 0, 0, 0, period, 1);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "2, 1"})
    void togetherAllowsDifferentRooms(int period, int penalty) {
        assertPenalty(new RelationRule(Relation.Kind.TOGETHER), penalty, 0, 0, 1, 0, period, 1, 0, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0, 1, 1", "1, 0, 1"})
    void aRoomMustBeAllowedAndAvailable(int period, int room, int penalty) {
        var term = Fixtures.term(Period.numbered(2), "A").with(Rules.DEFAULT.withOneRoomEach(0));
        term.rooms().addAll(List.of(new Room("R", 9, 0, "", Set.of(1)), new Room("S", 9)));
        term.exams().set(0, term.exams().get(0).seated(false, Set.of(0)));
        verifier.verifyThat((provider, factory) -> new AllowedRoomRule().constraint(factory))
                .givenSolution(Timetable.of(Fixtures.seated(term, period, room)))
                .penalizesBy(penalty);
    }

    @Test
    void roomSeatsCountsTheStudentsWithoutOne() {
        assertPenalty(new RoomSeatsRule(), 2, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1);
    }

    @Test
    void anExclusiveRoomAdmitsNotEvenAnExamWithoutStudents() {
        assertPenalty(new ExclusiveRoomRule(), 1, 0, 0, 3, 1, 0, 0, 3, 0, 3, 0);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Two in a row,    IN_A_ROW, 1, 7
            Two in a row,    IN_A_ROW, 2, 0
            Two in a day,    SAME_DAY, 1, 0
            Two in a day,    SAME_DAY, 2, 5
            Successive days, NEXT_DAY, 2, 0
            Successive days, NEXT_DAY, 3, 2
            Period spread,   SPREAD,   1, 1
            Period spread,   SPREAD,   2, 1
            Period spread,   SPREAD,   3, 0
            """)
    void eachPartOfProximityHasItsOwnDistances(String name, Proximity part, int period, int penalty) {
        assertPenalty(ProximityRule.part(name, part), penalty, 0, 0, period, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void mixedDurationsCountsTheLengthsAfterTheFirst() {
        assertPenalty(new MixedDurationsRule(), 20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 100", "0, 1, 0"})
    void frontLoadTakesTheFirstOfTwoEqualExamsAsLarger(int first, int second, int penalty) {
        assertPenalty(PeriodCostRule.frontLoad(), penalty, 0, 0, first, 0, 3, 0, second, 0, 3, 0);
    }

    @Test
    void eachExamBearsThePenaltyOfItsRoom() {
        assertPenalty(new RoomPenaltyRule(), 22, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1);
    }

    @Test
    void eachExamBearsThePenaltyOfItsPeriod() {
        assertPenalty(PeriodCostRule.penalty(), 6, 0, 0, 2, 1, 0, 0, 0, 0, 2, 1);
    }
}
