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
import org.jspecify.annotations.Nullable;

/**
 * What solving gave. The schedule breaks no hard rule, but may leave exams out.
 *
 * @param costByPhase the cost per student after each phase that changed it, in order
 * @param construction null if the solver had no fuzzy construction phase
 * @param reasons why exams are left out
 * @param changes the exams that a revision moved
 */
public record Outcome(
        Evaluation evaluation,
        Map<String, Double> costByPhase,
        @Nullable ConstructionReport construction,
        Duration solveTime,
        List<String> reasons,
        List<Change> changes) {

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
