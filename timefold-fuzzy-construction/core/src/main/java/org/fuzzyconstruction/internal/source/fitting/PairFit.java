package org.fuzzyconstruction.internal.source.fitting;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.Shape;

/**
 * Finds a shape and a weight for each link, guided by counterexamples. Sweeps compare every link with what is known so far.
 * Where one differs, all links are asked about those two positions, and a link that then fits no shape gives a new one. So
 * any two shapes differ at some point that all links have answered.
 */
final class PairFit {
    private static final int MOST_SHAPES = 300;
    private static final int FULL_SWEEPS = 2;

    private final PairCosts costs;
    private final Coordinates coordinates;
    private final Effort effort;
    private final RandomGenerator random;
    private final List<Point> points = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final int[] shapeOf;
    /** Zero for a link that has cost nothing so far. */
    private final long[] weights;

    /** Two positions, and what each link costs there. */
    private record Point(int[] own, int[] other, long[] costs) {}

    PairFit(PairCosts costs, Coordinates coordinates, Effort effort, RandomGenerator random) {
        this.costs = costs;
        this.coordinates = coordinates;
        this.effort = effort;
        this.random = random;
        shapeOf = new int[costs.linkCount()];
        weights = new long[costs.linkCount()];
    }

    Stream<ShapedLinks> fit(Sweeps sweeps) {
        if (weights.length == 0) {
            return Stream.empty();
        }
        askAll(coordinates.middlePosition(), coordinates.middlePosition());
        int[] linked = IntStream.concat(Arrays.stream(costs.first()), Arrays.stream(costs.second()))
                .collect(BitSet::new, BitSet::set, BitSet::or)
                .stream()
                .toArray();
        var sample = new int[coordinates.entityCount()][];
        int last = sweeps.count();
        for (int sweep = 0; sweep < last; sweep++) {
            draw(sample, linked, sweep);
            int stride = sweep < FULL_SWEEPS ? 1 : sweeps.stride();
            for (int link = random.nextInt(stride); link < weights.length; link += stride) {
                int[] own = sample[costs.first()[link]];
                int[] other = sample[costs.second()[link]];
                if (costs.source().at(link, own, other) != expected(link, own, other)) {
                    askAll(own, other);
                    last = Math.max(last, sweep + sweeps.count() / 2);
                }
            }
        }
        return IntStream.range(0, shapes.size()).mapToObj(this::linksOf).filter(shaped -> shaped.links().length > 0);
    }

    private ShapedLinks linksOf(int shape) {
        int[] links = IntStream.range(0, weights.length)
                .filter(link -> weights[link] != 0 && shapeOf[link] == shape)
                .toArray();
        return new ShapedLinks(
                shapes.get(shape),
                links,
                Arrays.stream(links).mapToLong(link -> weights[link]).toArray());
    }

    private long expected(int link, int[] own, int[] other) {
        return weights[link] == 0
                ? 0
                : weights[link] * shapes.get(shapeOf[link]).at(own, other);
    }

    /** Most costs arise between values that are equal or near, so most samples crowd all entities into a window on each axis. */
    private void draw(int[][] sample, int[] entities, int sweep) {
        boolean isSpread = sweep % 4 == 1;
        for (int entity : entities) {
            sample[entity] = isSpread ? coordinates.randomPosition(entity, random) : new int[coordinates.axisCount()];
        }
        for (int axis = 0; !isSpread && axis < coordinates.axisCount(); axis++) {
            int values = coordinates.sizeOf(axis);
            int width = Math.min(values, sweep == 0 ? 3 : (int) Math.pow(2 * values, random.nextDouble()));
            int start = random.nextInt(values - width + 1);
            boolean leavesOut = coordinates.isOptional(axis) && sweep % 4 == 2;
            for (int entity : entities) {
                sample[entity][axis] = leavesOut && random.nextInt(4) == 0 ? NONE : start + random.nextInt(width);
            }
        }
    }

    private void askAll(int[] own, int[] other) {
        effort.checkRoomFor((points.size() + 1.0) * weights.length);
        var point = new Point(own, other, new long[weights.length]);
        Arrays.setAll(point.costs, link -> costs.source().at(link, own, other));
        points.add(point);
        int known = shapes.size();
        for (int link = 0; link < weights.length; link++) {
            if (point.costs[link] != expected(link, own, other)) {
                classify(link);
            }
        }
        // Links that are numbered the other way round may be few, and show only at the mirrored point.
        if (shapes.size() > known
                && points.stream()
                        .noneMatch(asked -> Arrays.equals(asked.own, other) && Arrays.equals(asked.other, own))
                && shapes.stream().skip(known).anyMatch(shape -> shape.at(own, other) != shape.at(other, own))) {
            askAll(other, own);
        }
    }

    private void classify(int link) {
        var witness = points.stream()
                .filter(point -> point.costs[link] != 0)
                .findFirst()
                .orElseThrow();
        for (int shape = 0; shape < shapes.size(); shape++) {
            if (takes(link, shape, witness)) {
                return;
            }
        }
        for (boolean mayGoByDistance : new boolean[] {true, false}) {
            var survey = new ShapeSurvey(costs.source(), link, witness.own, witness.other, coordinates, effort, random);
            shapes.add(survey.measure(mayGoByDistance));
            effort.checkRoomFor((double) shapes.stream().mapToLong(Shape::size).sum());
            if (shapes.size() > MOST_SHAPES) {
                throw new Refusal("its pairs of entities differ in too many ways");
            }
            if (takes(link, shapes.size() - 1, witness)) {
                return;
            }
            shapes.remove(shapes.size() - 1);
        }
        throw new Refusal("the cost of a pair is not a product with one factor for each variable");
    }

    /** Gives the link that shape, if that explains all its answers. */
    private boolean takes(int link, int number, Point witness) {
        var shape = shapes.get(number);
        long unit = shape.at(witness.own, witness.other);
        long weight = unit == 0 ? 0 : witness.costs[link] / unit;
        for (var point : points) {
            if (weight == 0 || point.costs[link] != weight * shape.at(point.own, point.other)) {
                return false;
            }
        }
        shapeOf[link] = number;
        weights[link] = weight;
        return true;
    }
}
