package org.fuzzyconstruction.internal.annealing;

import java.util.ArrayList;
import java.util.List;

/** How the cost fell with the temperature in one cycle. The next lingers where it fell most. */
final class Descent {
    /** The cost is compared between temperatures this many times higher and lower, which evens out its jumps. */
    private static final double BLUR = 1.4;
    /** Of the highest cost. Below that, a fall to nothing would outweigh all others. */
    private static final double LEAST_COST = 0.01;

    private static final double MOST_SHARE = 0.6;

    private final List<Point> points = new ArrayList<>();

    private record Point(double temperature, double cost) {}

    /** @param cost counted from zero, so that its ratios mean something */
    void note(double temperature, double cost) {
        points.add(new Point(temperature, cost));
    }

    /** The logarithm of the ratio by which the cost fell around this temperature. */
    double fallAround(double temperature) {
        return Math.max(0, Math.log(costAt(BLUR * temperature) / costAt(temperature / BLUR)));
    }

    /** The part of the next cycle that goes by this. A cost that hardly halved is decided at all temperatures alike. */
    double shareOfTime() {
        return MOST_SHARE * Math.pow(1 - costAt(0) / costAt(Double.POSITIVE_INFINITY), 2);
    }

    /** The highest that it had at this temperature or below. */
    private double costAt(double temperature) {
        double least = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double below = Double.NEGATIVE_INFINITY;
        for (var point : points) {
            least = Math.min(least, point.cost);
            highest = Math.max(highest, point.cost);
            below = point.temperature <= temperature ? Math.max(below, point.cost) : below;
        }
        return highest > least
                ? Math.max(below, least) - least + Math.max(Math.abs(least), LEAST_COST * (highest - least))
                : 1;
    }
}
