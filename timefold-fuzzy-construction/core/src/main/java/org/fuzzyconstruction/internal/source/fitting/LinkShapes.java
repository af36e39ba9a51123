package org.fuzzyconstruction.internal.source.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.PairTerm;
import org.fuzzyconstruction.internal.costs.Shape;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * A shape and a weight for each link.
 *
 * @param points the pairs of positions that tell the shapes apart
 * @param weights zero for a link that costs nothing
 */
public record LinkShapes(List<Shape> shapes, List<int[][]> points, int[] shapeOf, long[] weights) {
    static final LinkShapes NONE = new LinkShapes(List.of(), List.of(), new int[0], new long[0]);

    /** The links that have one shape, by their numbers. */
    public record Shaped(Shape shape, int[] links, long[] weights) {
        public CostTerm term(PairCosts costs) {
            return new PairTerm(0, shape, pick(costs.first()), pick(costs.second()), weights);
        }

        /** From something for each link. */
        public int[] pick(int[] byLink) {
            return Arrays.stream(links).map(link -> byLink[link]).toArray();
        }
    }

    Stream<Shaped> byShape() {
        return IntStream.range(0, shapes.size()).mapToObj(this::linksOf).filter(shaped -> shaped.links.length > 0);
    }

    private Shaped linksOf(int shape) {
        int[] links = IntStream.range(0, weights.length)
                .filter(link -> weights[link] != 0 && shapeOf[link] == shape)
                .toArray();
        return new Shaped(
                shapes.get(shape),
                links,
                Arrays.stream(links).mapToLong(link -> weights[link]).toArray());
    }

    /**
     * These links, with those of an earlier fit between them.
     *
     * @param formerLinks for each link its number in that fit, or {@code NONE} where the next of these goes
     */
    LinkShapes among(LinkShapes former, int[] formerLinks) {
        var all = new LinkShapes(shapes, points, new int[formerLinks.length], new long[formerLinks.length]);
        for (int link = 0, next = 0; link < formerLinks.length; link++) {
            var source = formerLinks[link] == Placement.NONE ? this : former;
            int index = formerLinks[link] == Placement.NONE ? next++ : formerLinks[link];
            all.shapeOf[link] = source.shapeOf[index];
            all.weights[link] = source.weights[index];
        }
        return all;
    }
}
