package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.internal.annealing.Annealer;
import org.fuzzyconstruction.internal.annealing.AnnealingSettings;
import org.fuzzyconstruction.internal.annealing.AnnealingTime;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.KnownStructure;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.StructureFinder;
import org.fuzzyconstruction.internal.source.StructureMemory;
import org.fuzzyconstruction.internal.source.learning.SplitScore;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;

/** Annealing for a number of moves and not of seconds, so that a test's result does not depend on the machine. */
public final class CountedAnnealing {
    public final Decisions decisions;
    public Numbering numbering;
    public Scorer scorer;
    public KnownStructure found;

    private final Supplier<ScoreLevels> judge;
    private final ModelSettings settings;
    private final StructureMemory memory = new StructureMemory();

    /** Works on the solution itself, which must be assigned. */
    public <S> CountedAnnealing(SolverConfig config, S solution, ConflictModel<?, ?, ?> model, boolean learns) {
        var directors = ((DefaultSolverFactory<S>) SolverFactory.<S>create(config)).getScoreDirectorFactory();
        var director = directors.buildScoreDirector();
        judge = () -> {
            var own = directors.buildScoreDirector();
            own.setWorkingSolution(director.cloneWorkingSolution());
            return TimefoldBridge.open(own).score();
        };
        director.setWorkingSolution(solution);
        decisions = new Decisions(TimefoldBridge.open(director), true);
        settings = new ModelSettings(model, null, learns, this);
        learn(new AnnealingTime(alone(Limits.ofMoves(1e15)), Double.POSITIVE_INFINITY).budget());
    }

    private static RunningPhase alone(Limits limits) {
        return new RunningPhase() {
            @Override
            public boolean isTerminated() {
                return false;
            }

            @Override
            public Limits ownLimits() {
                return limits;
            }

            @Override
            public Neighbours neighbours() {
                return new Neighbours(false, true, Optional.empty(), true);
            }
        };
    }

    private void learn(Budget budget) {
        scorer = new Scorer(decisions.working(), false, budget);
        scorer.score();
        var finder = new StructureFinder(
                settings, decisions, scorer, memory, decisions.free().stream().noneMatch(Decision::isMissing));
        finder.learn();
        numbering = finder.numbering();
        found = finder.known();
    }

    /** Timefold's score, from a director that the plugin has never touched. */
    ScoreLevels freshScore() {
        return judge.get();
    }

    /** Checks the plugin's score after each of some moves. Returns the line for the log. */
    String holdToTimefold(Random random) {
        var free = decisions.free();
        for (int move = 0; move < 60; move++) {
            for (int changes = random.nextInt(3); changes >= 0; changes--) {
                var decision = free.get(random.nextInt(free.size()));
                // Mostly among the first few, where entities meet.
                int index = random.nextInt(Math.min(decision.values().size(), random.nextInt(4) == 0 ? 100 : 8));
                Object value = decision.isOptional() && random.nextInt(4) == 0
                        ? null
                        : decision.values().get(index);
                if (random.nextBoolean()) {
                    // That prices a move and takes it back.
                    scorer.rulesOut(List.of(decision), new Object[] {value}, scorer.score());
                } else {
                    scorer.set(decision, value);
                }
            }
            var believed = scorer.score();
            assertThat(believed).isEqualByComparingTo(freshScore());
            if (move % 20 == 0) {
                assertThat(scorer.wholeScore()).isEqualByComparingTo(believed);
            }
        }
        return found.split().map(SplitScore::account).orElse(found.account());
    }

    double tableCost() {
        var mapping = found.mapping().orElseThrow();
        var state = new ConflictState(mapping.model(), null);
        state.restore(mapping.present());
        return state.cost();
    }

    /** Leaves Timefold's own score of the result in the solution, and returns the one that annealing took it to have. */
    public ScoreLevels run(long moves) {
        var phase = alone(Limits.ofMoves(moves));
        var time = new AnnealingTime(phase, Double.POSITIVE_INFINITY);
        learn(time.budget());
        var annealer = new Annealer(
                scorer,
                numbering,
                phase,
                new AnnealingSettings(Double.POSITIVE_INFINITY, OptionalInt.of(1), 0, cost -> {}),
                time,
                0);
        annealer.use(found);
        boolean goesOn = true;
        while (goesOn) {
            goesOn = annealer.runCycle();
        }
        var believed = scorer.scoreEvenIfStopped();
        decisions.working().rebuild();
        decisions.working().score();
        return believed;
    }
}
