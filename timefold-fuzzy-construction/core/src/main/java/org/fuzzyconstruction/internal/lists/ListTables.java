package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/**
 * What is known of a list variable. It only guides the search, and may be wrong or incomplete: Timefold judges every move that is made.
 * It holds nothing of a solution, except while a phase lends it probes.
 *
 * @param probed the constraints that the legs are learnt from
 * @param account for the log
 */
public record ListTables(
        Kinds kinds,
        Legs legs,
        BitSet probed,
        List<Capacity> capacities,
        Nearness nearness,
        Ties ties,
        TrackRecord trackRecord,
        AnswerMemory memory,
        String account) {

    /** @param tolerance see {@link TrackRecord}; on the level of the legs */
    public static TrackRecord trackRecord(int levelCount, int level, double tolerance) {
        var tolerances = new double[levelCount];
        Arrays.setAll(tolerances, own -> own == level ? tolerance : 0);
        return new TrackRecord(tolerances);
    }

    public static ListTables none(Lists lists, ScoreLevels like, String account) {
        var kinds = Kinds.allApart(lists.listCount(), like.count());
        return new ListTables(
                kinds,
                new Legs(kinds, NONE, like.count(), like.hardCount(), lists.elementCount()),
                new BitSet(),
                List.of(),
                Nearness.atRandom(lists.elementCount()),
                new Ties(lists.elementCount(), List.of()),
                trackRecord(like.count(), NONE, 0),
                new AnswerMemory(lists.elementCount(), like.count()),
                account);
    }

    public void borrow(Probes probes) {
        probes.choose(probed);
        legs.use(probed.isEmpty() ? null : probes);
    }

    public void returnProbes() {
        legs.use(null);
    }

    /** Whether the legs have proved to give the cost on this level. */
    public boolean givesCostOn(int level) {
        return level != NONE && level == legs.level() && trackRecord.isExact(level);
    }

    public boolean hasLegs() {
        return legs.level() != NONE;
    }

    public int kindOf(int list) {
        return kinds.kindOf()[list];
    }

    /** What an element costs in a list that holds nothing else. */
    public double alone(int list, int element, int level) {
        return probed.isEmpty() ? 0 : legs.rowOf(kindOf(list), element).alone[level];
    }

    /** The largest share of a list's capacity that it takes, of the largest list. */
    public double[] bulks(int elementCount) {
        var bulks = new double[elementCount];
        for (var capacity : capacities) {
            double limit = Arrays.stream(capacity.limits())
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            Arrays.setAll(
                    bulks,
                    element -> Math.max(
                            bulks[element],
                            Math.min(1, capacity.loads()[element] / Math.max(Double.MIN_NORMAL, limit))));
        }
        return bulks;
    }
}
