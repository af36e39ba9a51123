package org.fuzzyconstruction.internal.source.learning;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Copy;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;

/** Learns each constraint by itself, the hard ones first, unless an earlier phase has. */
public record Learner(Scorer scorer, Numbering numbering, LessonCache cache) {
    /** Tuples that one constraint may take: so many for each entity, but at least a second or two of them. */
    private static final long WORK_PER_ENTITY = 4000;

    private static final long LEAST_WORK = 25_000_000;

    /** Leaves the solution as it found it. */
    public SplitScore learn(Limits limits, Stopwatch watch) {
        var start = scorer.score();
        var plain = new Coordinates(numbering, List.of());
        var before = plain.snapshot();
        try {
            return learn(plain, before, new Units(start), new Effort(scorer, limits, watch));
        } catch (ModelFailure e) {
            scorer.recover(before);
            throw e;
        } finally {
            before.restore(Decision::force);
            scorer.assume(start);
        }
    }

    private SplitScore learn(Coordinates plain, Assignment before, Units units, Effort effort) {
        var signature = numbering.signature();
        var learnt = cache.learnt;
        if (learnt == null || !learnt.signature.equals(signature)) {
            boolean hasStreams = numbering.decisions().working().streams().isPresent();
            learnt = new LearntConstraints(
                    signature,
                    hasStreams ? Copy.findAll(plain, new SplittableRandom(0)) : List.of(),
                    units.like().count());
        }
        var coordinates = learnt.copies.isEmpty() ? plain : new Coordinates(numbering, learnt.copies);

        var constraints = constraintsOf(coordinates, units);
        var split = new SplitScore(scorer, coordinates, constraints, units, learnt);
        var open = openAmong(constraints, learnt, units.like().hardCount());
        // What a stop leaves unchecked must not be found later.
        cache.learnt = null;
        if (!open.isEmpty()) {
            study(constraints, open, learnt, effort);
            before.restore(Decision::force);
            split.check();
            logRefusals(constraints, open, learnt);
        }
        cache.learnt = learnt;
        return split;
    }

    private static List<Integer> openAmong(Constraints constraints, LearntConstraints learnt, int hardCount) {

        return IntStream.range(0, constraints.count())
                .filter(learnt::isOpen)
                .boxed()
                .sorted(Comparator.comparing(
                        number -> IntStream.range(0, hardCount).noneMatch(level -> constraints.affects(number, level))))
                .toList();
    }

    private static void logRefusals(Constraints constraints, List<Integer> tried, LearntConstraints learnt) {
        tried.stream()
                .filter(learnt.refused()::get)
                .forEach(constraint -> SplitScore.LOGGER.debug(
                        "The constraint ({}) stays with Timefold, because {}.",
                        constraints.name(constraint),
                        learnt.reasonFor(constraint).getMessage()));
    }

    private Constraints constraintsOf(Coordinates coordinates, Units units) {
        return numbering
                .decisions()
                .working()
                .streams()
                .<Constraints>map(streams -> new ProviderConstraints(streams, coordinates, units))
                .orElseGet(() -> new CalculatorLevels(scorer, coordinates, units));
    }

    private void study(Constraints constraints, List<Integer> open, LearntConstraints learnt, Effort effort) {
        effort.keep(learnt.size());
        try (var study = constraints.study(effort)) {
            for (int constraint : open) {
                try {
                    effort.start(
                            Math.max(
                                    LEAST_WORK,
                                    WORK_PER_ENTITY
                                            * numbering.decisions().entities().size()),
                            constraint == open.get(open.size() - 1));
                    var terms = study.termsOf(constraint);
                    effort.keep(terms.stream().mapToLong(CostTerm::size).sum());
                    learnt.keep(constraint, terms);
                } catch (Refusal e) {
                    learnt.refuse(constraint, e);
                } catch (ArithmeticException e) {
                    learnt.refuse(constraint, Units.tooManyDigits());
                }
            }
        }
    }
}
