package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.tables.ConflictGraph;
import org.fuzzyconstruction.internal.tables.RoomsDraft;
import org.fuzzyconstruction.internal.tables.SlotCosts;
import org.fuzzyconstruction.internal.tables.TablesDraft;

/** Turns learnt terms, which may be decimal or negative, into a model of whole numbers from zero. */
final class Rounding {
    private static final double DECIMAL_SCALE = 1000;

    /** The difference of two must fit an int. */
    private static final double LARGEST_NUMBER = 1e9;
    /** The weights of one entity must add up to an int. */
    private static final int MOST_WEIGHT = 100_000;

    private final Subproblem subproblem;
    private final ScoreTerms terms;
    private final double leastPairCost;
    private final double softScale;
    private final double sizeScale;

    Rounding(Subproblem subproblem, ScoreTerms terms) {
        this.subproblem = subproblem;
        this.terms = terms;
        leastPairCost = Math.min(0, pairCosts().min().orElse(0));
        var singles = subproblem
                .entities()
                .boxed()
                .flatMap(entity -> Stream.of(
                        terms.singles().bySlot(entity), terms.singles().byRoom(entity)));
        softScale =
                scaleFor(DoubleStream.concat(pairCosts(), singles.flatMapToDouble(row -> Arrays.stream(row.soft()))));
        sizeScale = scaleFor(subproblem.entities().mapToDouble(terms.capacities()::size));
    }

    private DoubleStream pairCosts() {
        int slotCount = subproblem.slotCount();
        return IntStream.range(0, slotCount)
                .boxed()
                .flatMapToDouble(a ->
                        IntStream.range(0, a).mapToDouble(b -> terms.slotPairs().soft(a, b)));
    }

    /** Numbers that would not fit are scaled down, and so only nearly kept. */
    private static double scaleFor(DoubleStream numbers) {
        double[] all = numbers.toArray();
        double largest = Arrays.stream(all).map(Math::abs).max().orElse(0);
        boolean areWhole = Arrays.stream(all).allMatch(number -> Cost.isZero(number - Math.rint(number)));
        return Math.min(areWhole ? 1 : DECIMAL_SCALE, LARGEST_NUMBER / largest);
    }

    private static int whole(double number) {
        return (int) Math.rint(number);
    }

    LearntModel model(int softLevel) {
        // The reference pair's costs are its own weight times the costs of one unit.
        int referenceWeight = pairCosts().mapToInt(this::pairCost).reduce(0, Rounding::greatestCommonDivisor);
        var conflicts = new ConflictGraph.Builder(subproblem.entityCount());
        var draft = new TablesDraft(subproblem.entities().mapToObj(this::entity).toList(), subproblem.slotCount());
        draft.relations().overlap(terms.slotPairs().overlapping());
        var clashes = terms.clashes();
        int unit = Math.max(1, referenceWeight);
        boolean hasOverlaps = Arrays.stream(terms.slotPairs().overlapping()).anyMatch(slots -> !slots.isEmpty());
        for (int pair = 0; pair < clashes.count(); pair++) {
            int weight = Math.min(MOST_WEIGHT, whole(terms.weights()[pair] * unit));
            if (weight > 0 || hasOverlaps) {
                conflicts.add(clashes.first(pair), clashes.second(pair), Math.max(1, weight));
            } else {
                draft.relations().apart(clashes.first(pair), clashes.second(pair));
            }
        }
        var built = draft.build(
                conflicts.build(),
                new SlotCosts(
                        subproblem.slotCount(),
                        (a, b) -> pairCost(terms.slotPairs().soft(a, b)) / unit),
                IntStream.range(0, subproblem.slotCount())
                        .mapToLong(slot -> subproblem.hasRooms() ? Long.MAX_VALUE : capacity(new Spot(slot, 0)))
                        .toArray(),
                subproblem.hasRooms() ? rooms() : RoomsDraft.NONE);
        return new LearntModel(built, softLevel, 1 / softScale, summary(referenceWeight > 0, hasOverlaps));
    }

    private int pairCost(double soft) {
        return whole((soft - leastPairCost) * softScale);
    }

    private static int greatestCommonDivisor(int a, int b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    private TablesDraft.Entity entity(int entity) {
        var row = terms.singles().bySlot(entity);
        int[] costs = costs(row);
        return new TablesDraft.Entity(
                whole(terms.capacities().size(entity) * sizeScale),
                row.allowed(),
                Arrays.stream(costs).anyMatch(cost -> cost > 0) ? costs : new int[0],
                false);
    }

    private int[] costs(SingleCosts.Row row) {
        return Arrays.stream(row.extraSoft())
                .mapToInt(cost -> whole(cost * softScale))
                .toArray();
    }

    private long capacity(Spot spot) {
        return terms.singles().isClosed(spot)
                ? -1
                : Math.round(terms.capacities().of(spot) * sizeScale);
    }

    private RoomsDraft rooms() {
        var capacities = new long[subproblem.slotCount()][];
        Arrays.setAll(
                capacities,
                slot -> IntStream.range(0, subproblem.roomCount())
                        .mapToLong(room -> capacity(new Spot(slot, room)))
                        .toArray());
        var wishes = subproblem
                .entities()
                .mapToObj(terms.singles()::byRoom)
                .map(row -> new RoomsDraft.Wish(true, row.allowed(), costs(row), terms.sameRoomPenalty() > 0, 0));
        return new RoomsDraft(capacities, wishes.toList(), 0);
    }

    private String summary(boolean hasPairCosts, boolean hasOverlaps) {
        return terms.clashes().count() + " conflicts"
                + (hasPairCosts ? ", pair costs" : "")
                + (hasOverlaps ? ", overlapping values" : "")
                + (terms.sameRoomPenalty() > 0 ? ", one entity to a room" : "")
                + (terms.capacities().exist() ? ", capacities" : "");
    }
}
