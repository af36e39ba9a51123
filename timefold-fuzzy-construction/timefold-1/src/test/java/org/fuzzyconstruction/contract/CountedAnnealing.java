package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import java.util.Optional;
import java.util.OptionalInt;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.internal.annealing.Annealer;
import org.fuzzyconstruction.internal.annealing.AnnealingSettings;
import org.fuzzyconstruction.internal.annealing.Clock;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.FoundTables;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.TableSource;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;

/** Annealing for a number of moves and not of seconds, so that a test's result does not depend on the machine. */
public final class CountedAnnealing {
    public Decisions decisions;
    public Numbering numbering;
    public Scorer scorer;
    public FoundTables found;

    /** Works on the solution itself, which must be assigned. */
    public <S> CountedAnnealing(SolverConfig config, S solution, ConflictModel<?, ?, ?> model, boolean learns) {
        var director = ((DefaultSolverFactory<S>) SolverFactory.<S>create(config))
                .getScoreDirectorFactory()
                .buildScoreDirector();

        director.setWorkingSolution(solution);
        var working = TimefoldBridge.open(director);
        decisions = new Decisions(working, true);
        scorer = new Scorer(working, false, () -> false);
        scorer.score();
        var source = new TableSource(new ModelSettings(model, null, learns, this), decisions, scorer, () -> false);
        numbering = source.numbering();
        found = source.givenOrLearnt(Limits.NONE);
    }

    double tableCost() {
        var mapping = found.mapping().orElseThrow();
        var state = new ConflictState(mapping.model(), null);
        state.restore(mapping.present());
        return state.cost();
    }

    /** Leaves Timefold's own score of the result in the solution, and returns the one that annealing took it to have. */
    public ScoreLevels run(long moves) {
        var alone = new RunningPhase() {
            @Override
            public boolean isTerminated() {
                return false;
            }

            @Override
            public Limits ownLimits() {
                return Limits.ofMoves(moves);
            }

            @Override
            public Neighbours neighbours() {
                return new Neighbours(false, true, Optional.empty(), true);
            }
        };
        var settings = new AnnealingSettings(Double.POSITIVE_INFINITY, OptionalInt.of(1), 0, cost -> {});
        var annealer = new Annealer(scorer, numbering, alone, settings, Clock.ofMoves(moves), 0);
        annealer.use(found);

        annealer.runUntil(Long.MAX_VALUE);
        var believed = scorer.score();
        decisions.working().rebuild();
        decisions.working().score();
        return believed;
    }
}
