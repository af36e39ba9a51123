package org.fuzzyconstruction.exam.seating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.seating.ExamToSeat.Claim;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Seating;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;

/** Allots rooms to exams that have their periods. Where a period lacks suitable seats, some students get none. */
public final class Allotment {
    private Allotment() {}

    /** The schedule's own rooms, if it has any, are only a start. */
    public static Schedule of(Schedule schedule) {
        return keeping(Draft.unedited(Schedule.empty(schedule.term())), schedule);
    }

    /** An exam that is still in the draft's period stays in the draft's rooms wherever they fit. */
    public static Schedule keeping(Draft draft, Schedule schedule) {
        var term = schedule.term();
        if (term.rooms().isEmpty() || term.rules().isOneRoomEach()) {
            return schedule;
        }
        var seated = new Schedule(term, schedule.periodIndices());
        var told = draft.told().seatsIn(term);
        int[] sizes = term.seatsNeeded();
        var examsByPeriod = schedule.examsByPeriod();
        for (var period : term.periods()) {
            var candidates = examsByPeriod.get(period.index()).stream()
                    .map(exam -> draft.schedule().periodIndices()[exam] == period.index()
                                    && !draft.schedule().sharesOf(exam).isEmpty()
                            ? asDrafted(exam, sizes[exam], draft, told)
                            : new ExamToSeat(
                                    exam, term.exams().get(exam), sizes[exam], schedule.sharesOf(exam), Claim.NONE))
                    .toList();
            var seating = seat(term, period, candidates);
            candidates.forEach(toSeat -> seated.shares().set(toSeat.index(), seating.sharesOf(toSeat)));
        }
        return seated;
    }

    /** Unless its rooms were edited, it starts from the students who are still in each. */
    private static ExamToSeat asDrafted(int index, int size, Draft draft, Seating told) {
        var exam = draft.schedule().term().exams().get(index);
        var shares = draft.schedule().sharesOf(index);
        boolean areKnown = draft.hasPublishedRooms(index) && draft.told().vouchFor(exam.code());
        if (areKnown) {
            shares = shares.stream()
                    .map(share -> new Share(share.room(), (int)
                            told.studentsIn(index, share.room()).count()))
                    .toList();
        }
        return new ExamToSeat(
                index, exam, size, shares, areKnown && !draft.isMovedByHand(index) ? Claim.PUBLISHED : Claim.WRITTEN);
    }

    /** Where the rooms that the exams start from lead nowhere, a fresh start finds what {@link #canSeat} has promised. */
    private static PeriodSeating seat(Term term, Period period, List<ExamToSeat> candidates) {
        var seating = new PeriodSeating(term, period, candidates);
        if (!seating.seatsAll()) {
            seating = new PeriodSeating(
                    term,
                    period,
                    candidates.stream()
                            .map(one -> new ExamToSeat(one.index(), one.exam(), one.size(), List.of(), Claim.NONE))
                            .toList());
        }
        seating.improve();
        return seating;
    }

    /** Whether rooms can be found for these exams, given by their indices. */
    public static boolean canSeat(Term term, Period period, IntStream exams, IntUnaryOperator sizeOf) {
        var candidates = exams.sorted()
                .mapToObj(exam ->
                        new ExamToSeat(exam, term.exams().get(exam), sizeOf.applyAsInt(exam), List.of(), Claim.NONE))
                .toList();
        return new PeriodSeating(term, period, candidates).seatsAll();
    }

    /** For a check: the rooms that the schedule names stay as they are, and other exams get what is left. */
    public static Schedule completing(Schedule schedule) {
        var term = schedule.term();
        if (term.rooms().isEmpty() || term.rules().isOneRoomEach()) {
            return schedule;
        }
        var completed = new Schedule(term, schedule.periodIndices(), new ArrayList<>(schedule.shares()));
        int[] sizes = term.seatsNeeded();
        var examsByPeriod = schedule.examsByPeriod();
        for (var period : term.periods()) {
            var all = examsByPeriod.get(period.index()).stream()
                    .map(exam -> new ExamToSeat(
                            exam, term.exams().get(exam), sizes[exam], schedule.sharesOf(exam), Claim.NONE))
                    .toList();
            var open = all.stream().filter(one -> one.start().isEmpty()).toList();
            var seating = new PeriodSeating(
                    term,
                    period,
                    all.stream().filter(one -> !one.start().isEmpty()).toList(),
                    open);
            seating.improve();
            open.forEach(one -> completed.shares().set(one.index(), seating.sharesOf(one)));
        }
        return completed;
    }
}
