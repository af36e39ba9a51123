package org.fuzzyconstruction.internal.lists.learning;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.lists.Nearness;
import org.fuzzyconstruction.internal.lists.Probes;

/**
 * Finds out which elements are near, without probing all pairs. An element's coordinates are its legs to and from a few pivots, each as
 * far as can be from the earlier ones. Their mean is taken off, and with it what the element costs wherever it goes.
 */
final class PivotSurvey {
    private static final int PIVOTS = 10;

    /** Of the largest coordinate. Elements that are alike would otherwise all have the same neighbours. */
    private static final double JITTER = 1e-5;

    /** On a plane, the coordinates of two elements are about this many of their legs apart. */
    private static final double STRETCH = Math.sqrt(2.0 * PIVOTS);

    private final Probes probes;
    private final Samples samples;
    private final int level;
    private final int count;

    PivotSurvey(Probes probes, Samples samples, int level) {
        this.probes = probes;
        this.samples = samples;
        this.level = level;
        count = samples.lists().elementCount();
    }

    Nearness run() {
        var legs = new double[count][PIVOTS];
        var nearestPivot = new double[count];
        Arrays.fill(nearestPivot, Double.POSITIVE_INFINITY);
        var alone = new HashMap<Long, Double>();
        int pivot = 0;
        for (int axis = 0; axis < PIVOTS && level != NONE; axis++) {
            for (int element = 0; element < count; element++) {
                legs[element][axis] = roundTrip(pivot, element, alone);
                nearestPivot[element] = Double.isNaN(legs[element][axis])
                        ? nearestPivot[element]
                        : Math.min(nearestPivot[element], legs[element][axis]);
            }
            legs[pivot][axis] = leastOn(axis, legs);
            nearestPivot[pivot] = Double.NEGATIVE_INFINITY;
            pivot = IntStream.range(0, count)
                    .boxed()
                    .max(Comparator.comparingDouble(element -> nearestPivot[element]))
                    .orElseThrow();
        }
        return new Nearness(centred(legs));
    }

    /** Not a number if no list accepts both. */
    private double roundTrip(int pivot, int element, Map<Long, Double> alone) {
        int list = pivot == element ? NONE : samples.listFor(pivot, element);
        if (list == NONE) {
            return Double.NaN;
        }
        IntToDoubleFunction costAlone =
                own -> alone.computeIfAbsent((long) list * count + own, key -> probes.costOf(list, own)[level]);
        return probes.costOf(list, pivot, element)[level]
                + probes.costOf(list, element, pivot)[level]
                - costAlone.applyAsDouble(pivot)
                - costAlone.applyAsDouble(element);
    }

    private static double leastOn(int axis, double[][] legs) {
        return Arrays.stream(legs)
                .mapToDouble(own -> own[axis])
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private static float[][] centred(double[][] legs) {
        double largest = Arrays.stream(legs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        double jitter = JITTER * (largest > 0 ? largest : 1);
        var random = new SplittableRandom(0);
        var points = new float[legs.length][PIVOTS];
        for (int element = 0; element < legs.length; element++) {
            double mean = Arrays.stream(legs[element])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            for (int axis = 0; axis < PIVOTS; axis++) {
                double coordinate = Double.isFinite(legs[element][axis]) ? legs[element][axis] - mean : 0;
                points[element][axis] = (float) ((coordinate + jitter * random.nextDouble()) / STRETCH);
            }
        }
        return points;
    }
}
