package org.fuzzyconstruction.exam.solver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.jspecify.annotations.Nullable;

/**
 * What solving gave. The schedule breaks no hard rule, but may leave exams out.
 *
 * @param costByPhase the cost per student after each phase that changed it, in order
 * @param construction null if the solver had no fuzzy construction phase
 * @param reasons why exams are left out
 * @param changes the exams that a revision moved
 * @param roomChanges the exams that a revision left in their period, but whose students may sit elsewhere
 * @param wasInterrupted whether solving was stopped before its time was up
 */
public record Outcome(
        Evaluation evaluation,
        Map<String, Double> costByPhase,
        @Nullable ConstructionReport construction,
        Duration solveTime,
        List<String> reasons,
        List<Change> changes,
        List<RoomChange> roomChanges,
        boolean wasInterrupted) {

    /** For a timetable that was not solved here. */
    public static Outcome of(Evaluation evaluation) {
        return new Outcome(evaluation, Map.of(), null, Duration.ZERO, List.of(), List.of(), List.of(), false);
    }

    /** An exam's rooms as they were published, and as they are now. */
    public record RoomChange(String exam, String from, String to) {

        /** A split exam counts if its numbers change, because its students take the rooms in turn. */
        static List<RoomChange> between(Schedule before, Schedule after) {
            return IntStream.range(0, before.periodIndices().length)
                    .filter(exam -> !before.sharesOf(exam).isEmpty()
                            && before.periodOf(exam).equals(after.periodOf(exam)))
                    .filter(exam -> !areAlike(before.sharesOf(exam), after.sharesOf(exam)))
                    .mapToObj(exam -> new RoomChange(
                            before.term().exams().get(exam).code(), before.roomsText(exam), after.roomsText(exam)))
                    .toList();
        }

        private static boolean areAlike(List<Share> a, List<Share> b) {
            return a.size() == 1 && b.size() == 1 ? a.get(0).room() == b.get(0).room() : a.equals(b);
        }

        @Override
        public String toString() {
            return "%s: from %s to %s".formatted(exam, from, to.isEmpty() ? "no room" : to);
        }
    }

    /** An exam that has left its published period. */
    public record Change(String exam, Period from, Optional<Period> to) {
        static List<Change> between(Schedule before, Schedule after) {
            return IntStream.range(0, before.periodIndices().length)
                    .filter(exam -> before.periodOf(exam).isPresent()
                            && !before.periodOf(exam).equals(after.periodOf(exam)))
                    .mapToObj(exam -> new Change(
                            before.term().exams().get(exam).code(),
                            before.periodOf(exam).orElseThrow(),
                            after.periodOf(exam)))
                    .toList();
        }

        @Override
        public String toString() {
            return "%s: from %s to %s"
                    .formatted(exam, from, to.map(Period::toString).orElse("no period"));
        }
    }

    public double constructionCost() {
        return costByPhase.values().stream().findFirst().orElseGet(evaluation::cost);
    }
}
