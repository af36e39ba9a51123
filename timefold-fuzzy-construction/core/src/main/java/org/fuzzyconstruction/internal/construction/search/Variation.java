package org.fuzzyconstruction.internal.construction.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Strategy;

/** Draws new orderings, afresh or from ones that did well. The constants were tuned on the Toronto instances. */
final class Variation {
    private static final double LEAST_SCARCITY = 1;
    private static final double MOST_SCARCITY = 4;
    private static final double MOST_NOISE = 0.3;
    private static final double FUZZY_SHARE = 10;
    private static final double NUDGE = 1.2;
    private static final double MOST_NUDGED_SHARE = 0.1;
    private static final double MOST_BOOST = 2;
    private static final double BOOST_RATE = 0.2;
    private static final double CROSSOVER_RATE = 0.5;

    private static final int TOURNAMENT = 4;

    private final double[] logWeightedDegrees;
    private final double[] logDegrees;

    private final int slotCount;

    Variation(Traits traits, int slotCount) {
        this.slotCount = slotCount;
        logWeightedDegrees =
                Arrays.stream(traits.values(Measure.LWD)).map(StrictMath::log1p).toArray();
        logDegrees =
                Arrays.stream(traits.values(Measure.LD)).map(StrictMath::log1p).toArray();
    }

    /** The tuned fuzzy model as it is, ready to be varied. */
    Priorities fuzzy(Strategy tuned) {
        return new Priorities(new double[logDegrees.length], 0, FUZZY_SHARE, tuned.tieOrder());
    }

    /** A noisy blend of weighted degree and degree, set against saturation. */
    Priorities fresh(RandomGenerator random) {
        double degreeShare = random.nextDouble(0.5);
        double scarcity = random.nextDouble(LEAST_SCARCITY, MOST_SCARCITY);
        double noise = scarcity * random.nextDouble(MOST_NOISE);
        var values = new double[logDegrees.length];
        for (int item = 0; item < values.length; item++) {
            values[item] = (1 - degreeShare) * logWeightedDegrees[item]
                    + degreeShare * logDegrees[item]
                    + noise * random.nextGaussian();
        }
        return new Priorities(values, scarcity, 0, endsFirst(random));
    }

    /** The first items cost nothing anywhere, so ties decide where they go. The two ends have fewest slots near them. */
    private int[] endsFirst(RandomGenerator random) {
        var slots = new ArrayList<>(IntStream.range(1, slotCount - 1).boxed().toList());
        Collections.shuffle(slots, new Random(random.nextLong()));
        return IntStream.concat(IntStream.of(slotCount - 1, 0), slots.stream().mapToInt(Integer::intValue))
                .toArray();
    }

    Priorities vary(Candidate parent, Candidate mate, RandomGenerator random) {
        double[] values = parent.priorities().values().clone();
        if (random.nextDouble() < CROSSOVER_RATE) {
            takeEasyItemsFrom(mate.priorities().values(), values, random);
        }
        if (random.nextDouble() < BOOST_RATE) {
            boostCostlyItems(parent.itemCosts(), values, random);
        } else {
            nudgeSomeItems(values, random);
        }
        return parent.priorities().with(values);
    }

    /** The hard items go first and set the shape of the result, so they keep their priorities. */
    private static void takeEasyItemsFrom(double[] other, double[] values, RandomGenerator random) {
        double threshold = values[random.nextInt(values.length)];
        for (int item = 0; item < values.length; item++) {
            if (values[item] < threshold && other[item] < threshold) {
                values[item] = other[item];
            }
        }
    }

    /** Squeaky wheel optimisation (Joslin and Clements, 1999): what came out dear goes earlier next time. */
    private static void boostCostlyItems(double[] costs, double[] values, RandomGenerator random) {
        double boost = random.nextDouble(MOST_BOOST);
        for (int item = 0; item < values.length; item++) {
            values[item] += boost * Math.sqrt(costs[item]) * random.nextDouble();
        }
    }

    private void nudgeSomeItems(double[] values, RandomGenerator random) {
        double count = StrictMath.pow(2 + MOST_NUDGED_SHARE * values.length, random.nextDouble());
        for (int i = 0; i < count; i++) {
            values[heavyItem(random)] += NUDGE * random.nextGaussian();
        }
    }

    /** Moving a light item seldom changes anything. */
    private int heavyItem(RandomGenerator random) {
        int heaviest = random.nextInt(logWeightedDegrees.length);
        for (int draw = 1; draw < TOURNAMENT; draw++) {
            int item = random.nextInt(logWeightedDegrees.length);
            heaviest = logWeightedDegrees[item] > logWeightedDegrees[heaviest] ? item : heaviest;
        }
        return heaviest;
    }
}
