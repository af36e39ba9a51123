package org.fuzzyconstruction.exam.domain;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.experiment.University;
import org.fuzzyconstruction.exam.solver.SolverClasses;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.FrontLoad;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetableConstraintsTest {
    private final ConstraintVerifier<TimetableConstraints, Timetable> verifier =
            ConstraintVerifier.build(new TimetableConstraints(), Timetable.class, Booking.class);

    private static Timetable booked(Term term, int... periods) {
        return Timetable.of(new Schedule(term, periods));
    }

    @Test
    void clashCountsPairsOfExams() {
        verifier.verifyThat((provider, factory) -> new ClashRule().constraint(factory))
                .givenSolution(booked(Fixtures.term(Period.numbered(2), "AB", "AB", "BC", "D"), 0, 0, 1, 0))
                .penalizesBy(1);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 16", "2, 8", "3, 4", "4, 2", "5, 1", "6, 0"})
    void proximityWithoutDatesIsCartersCost(int apart, int cost) {
        verifier.verifyThat((provider, factory) -> ProximityRule.total().constraint(factory))
                .givenSolution(booked(Fixtures.term(Period.numbered(7), "AB", "AB"), 0, apart))
                .penalizesBy(2 * cost);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 16", "0, 2, 8", "2, 3, 2", "0, 5, 2", "5, 6, 0"})
    void proximityWithDatesSeesNightsAndWeekends(int first, int second, int cost) {
        verifier.verifyThat((provider, factory) -> ProximityRule.total().constraint(factory))
                .givenSolution(booked(Fixtures.term(Fixtures.weekdays(3), "AB"), first, second))
                .penalizesBy(cost);
    }

    @Test
    void unsuitablePeriodCoversLengthFixedAndForbidden() {
        var term = Fixtures.term(Fixtures.weekdays(1), "A", "B", "C", "D");
        term.exams().set(0, new Exam("A", "", 121, "", Set.of(), Set.of()));
        term.exams().set(1, new Exam("B", "", 0, "", Set.of(1), Set.of()));
        term.exams().set(2, new Exam("C", "", 0, "", Set.of(), Set.of(0)));
        term.exams().set(3, new Exam("D", "", 120, "", Set.of(0), Set.of(1)));
        verifier.verifyThat((provider, factory) -> new UnsuitablePeriodRule().constraint(factory))
                .givenSolution(booked(term, 0, 0, 0, 0))
                .penalizesBy(3);
    }

    @Test
    void seatsCountsTheStudentsWithoutOne() {
        var term = Fixtures.term(Period.numbered(2), "A", "A", "B", "B", "B", "C");
        term.rooms().addAll(List.of(new Room("R", 2), new Room("S", 1)));
        verifier.verifyThat((provider, factory) -> new SeatsRule().constraint(factory))
                .givenSolution(booked(term, 0, 0, 1))
                .penalizesBy(2);
    }

    @Test
    void dailyLimitCountsTheExamsOverIt() {
        var term = Fixtures.term(Fixtures.weekdays(2), "ABC", "ABD").with(new Rules(2, 16, 8, 2));
        verifier.verifyThat((provider, factory) -> new DailyLimitRule().constraint(factory))
                .givenSolution(booked(term, 0, 1, 2, 3))
                .penalizesBy(1);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "6, 0"})
    void aLimitOverDaysCountsTheWeekend(int second, int penalty) {
        var term = Fixtures.term(Fixtures.weekdays(3), "AB")
                .with(Rules.DEFAULT.with(FrontLoad.NONE, List.of(new DayLimit(1, 4)), false));
        verifier.verifyThat((provider, factory) -> new DailyLimitRule().constraint(factory))
                .givenSolution(booked(term, 0, second))
                .penalizesBy(penalty);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0"})
    void suitableRoomsSeesThatAnExamWantsTheOnlyRoomToItself(int second, int penalty) {
        var term = Fixtures.term(Period.numbered(2), "A", "B");
        term.rooms().add(new Room("R", 9));
        term.exams().set(0, term.exams().get(0).alone());
        verifier.verifyThat((provider, factory) -> new SuitableRoomsRule().constraint(factory))
                .givenSolution(booked(term, 0, second))
                .penalizesBy(penalty);
    }

    @Test
    void movedExamIgnoresNewOnes() {
        var timetable = Timetable.revising(
                new Schedule(Fixtures.term(Period.numbered(2), "A", "B", "C"), new int[] {0, 1, Schedule.UNPLACED}));
        timetable
                .bookings()
                .forEach(booking -> booking.setSlot(timetable.slots().get(1)));
        verifier.verifyThat((provider, factory) -> new MovedExamRule().constraint(factory))
                .givenSolution(timetable)
                .penalizesBy(1);
    }

    @Property(seed = "1", tries = 40)
    void theScoreAgreesWithTheRecount(@ForAll long seed) {
        var random = new Random(seed);
        var term = new University(10, 4, seed).term(random.nextBoolean() ? Fixtures.weekdays(8) : Period.numbered(24));
        term = term.with(new Rules(term.hasDates() ? random.nextInt(3) : 0, 9, 5, 3));
        var schedule = new Schedule(term, random.ints(10, 0, 24).toArray());
        var timetable = Timetable.of(schedule);
        var score = SolutionManager.<Timetable, HardMediumSoftLongScore>create(
                        SolverFactory.create(SolverClasses.PERIODS.fillIn(new SolverConfig())))
                .update(timetable);
        var recount = new Evaluation(schedule);
        assertThat(score.softScore()).isEqualTo(-recount.penalty());
        assertThat(score.isFeasible()).isEqualTo(recount.isFeasible());
    }
}
