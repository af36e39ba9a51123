package org.fuzzyconstruction.internal.source.learning;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.SingleTerm;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Fitting;
import org.fuzzyconstruction.internal.source.fitting.PairCosts;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.fitting.Sweeps;
import org.jspecify.annotations.Nullable;

/**
 * Learns the levels of a score calculator, by putting one entity or two on an empty board. Two are linked if they cost
 * something more at the same position. The levels share their probes.
 */
final class CalculatorStudy implements Constraints.Study {
    /** In first fits, but at least so many, which take about a second with an incremental calculator. */
    private static final int MOST_SWEEPS = 8;

    private static final long LEAST_PROBES = 300_000;

    /** A crowd of these shows cheaply whether a level can be a sum over pairs. */
    private static final int PILOT_ENTITIES = 20;

    private static final int PAIR_SWEEPS = 6;

    private final Scorer scorer;
    private final Coordinates coordinates;
    private final Units units;

    private final Effort effort;
    private final int[] everyone;
    private final int[] crowded;
    private final Map<IntBuffer, long[]> answers;
    private final long mostProbes;
    private int[] onBoard;
    private @Nullable List<int[]> links;

    CalculatorStudy(CalculatorLevels constraints, Effort effort) {

        scorer = constraints.scorer();
        coordinates = constraints.coordinates();
        units = constraints.units();
        this.effort = effort;
        answers = constraints.answers();
        everyone = IntStream.range(0, coordinates.entityCount()).toArray();
        onBoard = everyone;
        crowded = coordinates.middlePosition();
        mostProbes = Math.max(LEAST_PROBES, MOST_SWEEPS * coordinates.valueCount() * everyone.length);
    }

    @Override
    public List<CostTerm> termsOf(int level) {
        if (!coordinates.hasFullRanges()) {
            throw new Refusal("a score calculator is learnt only if all entities may take all values");
        }
        int[] pilot = Arrays.copyOf(everyone, Math.min(everyone.length, PILOT_ENTITIES));

        if (!isSumOver(pilot, pairsOf(pilot.length).toList(), level) || !isSumOver(everyone, links(), level)) {
            throw new Refusal("it is not a sum over single entities and pairs");
        }
        var fitting = new Fitting(coordinates, effort);
        var singles = fitting.tabulate(everyone, (entity, position) -> alone(entity, position, level));
        int[] first = links().stream().mapToInt(link -> link[0]).toArray();
        int[] second = links().stream().mapToInt(link -> link[1]).toArray();
        var costs = new PairCosts(
                first, second, (link, own, other) -> between(first[link], own, second[link], other, level));
        var pairs = fitting.fit(costs, new Sweeps(PAIR_SWEEPS, 1));
        return Stream.concat(SingleTerm.of(singles), pairs.map(shaped -> shaped.term(costs)))
                .map(term -> term.weighted(level, 1))
                .toList();
    }

    private List<int[]> links() {
        if (links == null) {
            checkAffordable(everyone.length * (everyone.length - 1.0) / 2);
            var found = pairsOf(everyone.length)
                    .filter(this::isLink)
                    .sorted(Arrays::compare)
                    .toList();
            checkAffordable((double) PAIR_SWEEPS * found.size());
            links = found;
        }
        return links;
    }

    private IntStream levels() {
        return IntStream.range(0, units.like().count());
    }

    private static Stream<int[]> pairsOf(int entityCount) {
        return IntStream.range(0, entityCount)
                .boxed()
                .flatMap(b -> IntStream.range(0, b).mapToObj(a -> new int[] {a, b}));
    }

    private boolean isLink(int[] pair) {
        return levels().anyMatch(level -> between(pair[0], crowded, pair[1], crowded, level) != 0);
    }

    private boolean isSumOver(int[] entities, List<int[]> pairs, int level) {
        long singles = Arrays.stream(entities)
                .mapToLong(entity -> alone(entity, crowded, level))
                .sum();
        long linked = pairs.stream()
                .mapToLong(pair -> between(pair[0], crowded, pair[1], crowded, level))
                .sum();
        var crowd = new int[entities.length][];
        Arrays.fill(crowd, crowded);
        return costs(entities, crowd)[level] - costs(new int[0])[level] == singles + linked;
    }

    private long alone(int entity, int[] position, int level) {
        return costs(new int[] {entity}, position)[level] - costs(new int[0])[level];
    }

    private long between(int a, int[] own, int b, int[] other, int level) {
        return costs(new int[] {a, b}, own, other)[level] - costs(new int[] {a}, own)[level] - alone(b, other, level);
    }

    /** With only these entities on the board. */
    private long[] costs(int[] entities, int[]... positions) {
        var key = IntBuffer.allocate(entities.length * (1 + coordinates.axisCount()))
                .put(entities);
        Arrays.stream(positions).forEach(key::put);
        scorer.budget().check();
        long[] costs = answers.get(key.rewind());
        if (costs == null) {

            checkAffordable(1);
            Arrays.stream(onBoard)
                    .forEach(entity ->
                            coordinates.of(entity).forEach(own -> own.decision().force(null)));
            IntStream.range(0, entities.length).forEach(i -> coordinates.assign(entities[i], positions[i]));
            onBoard = entities;
            var score = scorer.wholeScore();
            costs = levels().mapToLong(level -> -units.ofScore(score.exactlyAt(level)))
                    .toArray();
            answers.put(key, costs);
        }
        return costs;
    }

    private void checkAffordable(double moreProbes) {
        if (answers.size() + moreProbes > (double) mostProbes) {
            throw new Refusal("learning it would take too long; constraint streams are far quicker to learn");
        }
    }
}
