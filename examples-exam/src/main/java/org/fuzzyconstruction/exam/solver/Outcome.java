package org.fuzzyconstruction.exam.solver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.exam.check.Change;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.check.Revision;
import org.fuzzyconstruction.exam.term.Publication;
import org.jspecify.annotations.Nullable;

/**
 * What solving gave. The schedule breaks no hard rule, but may leave exams out.
 *
 * @param costByPhase the cost per student after each phase that changed it, in order
 * @param construction null if the solver had no fuzzy construction phase
 * @param reasons why exams are left out
 * @param revision empty for a first timetable
 * @param wasInterrupted whether solving was stopped before its time was up
 */
public record Outcome(
        Evaluation evaluation,
        Map<String, Double> costByPhase,
        @Nullable ConstructionReport construction,
        Duration solveTime,
        List<String> reasons,
        Optional<Revision> revision,
        boolean wasInterrupted) {

    /** For a timetable that was not solved here. */
    public static Outcome of(Evaluation evaluation) {
        return new Outcome(evaluation, Map.of(), null, Duration.ZERO, List.of(), Optional.empty(), false);
    }

    public Publication publication() {
        return revision.map(Revision::publication).orElseGet(() -> Publication.first(evaluation.schedule()));
    }

    /** None unless it is a revision. */
    public List<Change> changes(Change.Kind kind) {
        return revision.map(known -> known.exams().changes(kind)).orElse(List.of());
    }

    public double constructionCost() {
        return costByPhase.values().stream().findFirst().orElseGet(evaluation::cost);
    }
}
