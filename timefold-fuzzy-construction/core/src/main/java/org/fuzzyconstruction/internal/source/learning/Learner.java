package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.replica.ShadowSurvey;

/**
 * Learns each constraint by itself, and can go on where it was stopped. It takes the open ones in rounds, the hard ones first. Each
 * gets only a share of what is left, so a slow one starves no other, and twice as much in the next round.
 */
public final class Learner {
    private static final String SHADOWS = "shadows";
    private static final String AUDIT = "audit";

    /** Of what is left. Work that is cut short is lost, so equal shares would be too small. */
    private static final double FOR_A_CONSTRAINT = 0.5;

    private static final double FOR_THE_AUDIT = 0.25;

    private final Scorer scorer;
    private final Budget budget;
    private final Units units;
    private final LearntConstraints learnt;
    private Coordinates coordinates;
    private Constraints constraints;
    private SplitScore split;

    /**
     * Throws a {@link Refusal} if the problem can have no tables.
     *
     * @param earlier what another phase has learnt, which counts if the numbers still mean the same
     * @param keepsComplete whether the phase never leaves a variable without a value that it needs
     */
    public Learner(Scorer scorer, Numbering numbering, Optional<LearntConstraints> earlier, boolean keepsComplete) {
        this.scorer = scorer;
        budget = scorer.budget();
        units = new Units(scorer.scoreEvenIfStopped());
        var signature = numbering.signature();
        learnt = earlier.filter(known -> known.suits(signature, keepsComplete))
                .orElseGet(() -> new LearntConstraints(signature));
        if (keepsComplete) {
            learnt.noteComplete();
        }
        setUp(new Coordinates(numbering, Objects.requireNonNullElse(learnt.copies, List.of())));
    }

    private void setUp(Coordinates known) {
        coordinates = known;
        constraints = known.decisions()
                .working()
                .streams()
                .<Constraints>map(streams -> new ProviderConstraints(streams, known, units, learnt))
                .orElseGet(() -> new CalculatorLevels(scorer, known, units, new HashMap<>()));
        split = new SplitScore(scorer, known, constraints, units, learnt);
        scorer.use(split);
    }

    public LearntConstraints learnt() {
        return learnt;
    }

    /** The scorer goes by it. */
    public SplitScore split() {
        return split;
    }

    public boolean isFinished() {
        return open().findAny().isEmpty() && !learnt.awaitsAudit();
    }

    private IntStream open() {
        return IntStream.range(0, constraints.count()).filter(learnt::isOpen);
    }

    /** Does what the budget allows, and leaves the solution as it found it. */
    public void resume() {
        if (coordinates.isComplete()) {
            learnt.reopen();
        }
        if (!canGoOn(budget.left())) {
            return;
        }
        var start = scorer.score();
        var before = coordinates.snapshot();
        int[] undecided = constraints.allBut(learnt.trusted()).stream()
                .filter(constraint -> learnt.refusalOf(constraint).isEmpty())
                .toArray();
        try {
            learn(before);
        } catch (ModelFailure e) {
            scorer.recover(before);
            refuseUntrusted(undecided, Refusal.forThrown(e.original()));
        } catch (Refusal | OutOfMemoryError e) {
            refuseUntrusted(undecided, Refusal.forThrown(e));
        } finally {
            before.restore(Decision::force);
            scorer.assume(start);
            Arrays.stream(undecided)
                    .filter(constraint -> !learnt.trusted().get(constraint))
                    .forEach(this::log);
        }
    }

    private void refuseUntrusted(int[] some, Refusal reason) {
        Arrays.stream(some)
                .filter(constraint -> !learnt.trusted().get(constraint))
                .forEach(constraint -> learnt.refuse(constraint, reason));
    }

    public boolean canGoOn(Amount left) {
        if (learnt.copies == null) {
            return !isFinished() && learnt.retries.isWorthTrying(SHADOWS, left);
        }
        return learnt.awaitsAudit()
                ? learnt.retries.isWorthTrying(AUDIT, left)
                : !nextRound(left.times(1 - FOR_THE_AUDIT)).isEmpty();
    }

    private void learn(Assignment before) {
        if (learnt.copies == null) {
            learnt.retries.attempt(SHADOWS, budget, 1, this::surveyShadows);
        }
        while (canGoOn(budget.left())) {
            before.restore(Decision::force);
            if (learnt.awaitsAudit()) {
                learnt.retries.attempt(
                        AUDIT, budget, 1, new Audit(scorer, coordinates, constraints, units, learnt)::run);
            } else {
                budget.within(budget.left().times(1 - FOR_THE_AUDIT), this::study);
            }
        }
    }

    /** Of the constraints that stay with Timefold. A calculator's levels cannot be timed apart. */
    public void logCostliest() {
        if (constraints instanceof ProviderConstraints) {
            new RestProfile(scorer, coordinates, constraints)
                    .costliestOf(constraints.allBut(learnt.trusted()))
                    .ifPresent(constraint -> SplitScore.LOGGER.info(
                            "Of the constraints that stay with Timefold, ({}) costs the most time. It stays because {}.",
                            constraints.name(constraint),
                            reasonFor(constraint)));
        }
    }

    private String reasonFor(int constraint) {
        return learnt.refusalOf(constraint).map(Refusal::getMessage).orElse("there has not yet been time to learn it");
    }

    /** It calls the user's getters and setters, and lets one that throws end all learning. */
    private void surveyShadows() {
        if (!(constraints instanceof ProviderConstraints provider)) {
            // A calculator is asked through Timefold, which keeps its shadow variables.
            learnt.copies = List.of();
            return;
        }
        try {
            var survey = new ShadowSurvey(scorer, coordinates, provider.streams());
            learnt.replica = survey.replica();
            learnt.copies = survey.copies();
            if (!survey.copies().isEmpty()) {
                setUp(new Coordinates(coordinates.numbering(), survey.copies()));
            }
        } catch (Stopped | Refusal | ModelFailure | OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            throw new ModelFailure(e);
        }
    }

    private List<Integer> nextRound(Amount left) {
        return open().filter(constraint -> learnt.retries.isWorthTrying(constraint, left))
                .boxed()
                .sorted(Comparator.comparing(
                        constraint -> IntStream.range(0, units.like().hardCount())
                                .noneMatch(level -> constraints.affects(constraint, level))))
                .toList();
    }

    /** One round. */
    private void study() {
        var effort = new Effort(budget, coordinates.decisions().entities().size());
        effort.keep(learnt.size());
        try {
            study(constraints.study(effort), effort);
        } finally {
            effort.end();
        }
    }

    private void study(Constraints.Study study, Effort effort) {
        var round = nextRound(budget.left());
        for (int i = 0; i < round.size(); i++) {
            int constraint = round.get(i);
            learnt.retries.attempt(
                    constraint,
                    budget,
                    Math.max(FOR_A_CONSTRAINT, 1.0 / (round.size() - i)),
                    () -> study(constraint, study, effort));
        }
    }

    private void study(int constraint, Constraints.Study study, Effort effort) {
        try {
            effort.startConstraint();
            var terms = study.termsOf(constraint);
            effort.keep(terms.stream().mapToLong(CostTerm::size).sum());
            learnt.keep(constraint, terms);
        } catch (Refusal e) {
            learnt.refuse(constraint, e);
        } catch (ArithmeticException e) {
            learnt.refuse(constraint, Units.tooManyDigits());
        }
    }

    private void log(int constraint) {
        SplitScore.LOGGER.debug(
                "The constraint ({}) stays with Timefold, because {}.",
                constraints.name(constraint),
                reasonFor(constraint));
    }
}
