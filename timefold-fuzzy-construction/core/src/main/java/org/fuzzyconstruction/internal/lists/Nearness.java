package org.fuzzyconstruction.internal.lists;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Elements as points in a space of a few dimensions. The nearest of each are found when first needed. */
public final class Nearness {
    private static final int NEAREST = 48;

    private final float[][] points;

    /** By their first coordinate, which bounds the search. */
    private final int[] sorted;

    private final int[] rank;
    private final int[][] nearest;

    public Nearness(float[][] points) {
        this.points = points;
        sorted = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingDouble(element -> points[element][0]))
                .mapToInt(Integer::intValue)
                .toArray();
        rank = new int[points.length];
        IntStream.range(0, sorted.length).forEach(index -> rank[sorted[index]] = index);
        nearest = new int[points.length][];
    }

    /** Where nothing is known, any neighbours will do. */
    static Nearness atRandom(int elementCount) {
        var random = new SplittableRandom(0);
        return new Nearness(Stream.generate(() -> new float[] {random.nextFloat(), random.nextFloat()})
                .limit(elementCount)
                .toArray(float[][]::new));
    }

    /** Nearest first, and without itself. Not a copy. */
    public int[] to(int element) {
        if (nearest[element] == null) {
            nearest[element] = search(element);
        }
        return nearest[element];
    }

    /** The mean over the neighbours of some elements. */
    public double usualDistance() {
        return IntStream.iterate(
                        0, element -> element < points.length, element -> element + 1 + points.length / NEAREST)
                .boxed()
                .flatMapToDouble(element -> Arrays.stream(to(element)).mapToDouble(other -> distance(element, other)))
                .average()
                .orElse(0);
    }

    double distance(int element, int other) {
        return Math.sqrt(square(element, other));
    }

    float square(int element, int other) {
        float[] own = points[element];
        float[] others = points[other];
        float sum = 0;
        for (int i = 0; i < own.length; i++) {
            sum += (own[i] - others[i]) * (own[i] - others[i]);
        }
        return sum;
    }

    private int[] search(int element) {
        int count = Math.min(NEAREST, points.length - 1);
        var found = new int[count];
        var squares = new float[count];
        Arrays.fill(squares, Float.POSITIVE_INFINITY);
        for (int step = 1, open = 2; open > 0 && count > 0; step++) {
            open = 0;
            for (int index = rank[element] - step; index <= rank[element] + step; index += 2 * step) {
                if (index >= 0 && index < sorted.length) {
                    float gap = points[sorted[index]][0] - points[element][0];
                    open += gap * gap < squares[count - 1] ? 1 : 0;
                    insert(sorted[index], square(element, sorted[index]), found, squares);
                }
            }
        }
        return found;
    }

    private static void insert(int other, float square, int[] found, float[] squares) {
        int at = found.length;
        while (at > 0 && square < squares[at - 1]) {
            at--;
        }
        if (at < found.length) {
            System.arraycopy(found, at, found, at + 1, found.length - at - 1);
            System.arraycopy(squares, at, squares, at + 1, found.length - at - 1);
            found[at] = other;
            squares[at] = square;
        }
    }
}
