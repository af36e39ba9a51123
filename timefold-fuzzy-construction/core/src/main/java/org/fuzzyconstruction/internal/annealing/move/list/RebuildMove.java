package org.fuzzyconstruction.internal.annealing.move.list;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.lists.Costs;
import org.fuzzyconstruction.internal.lists.Insertion;
import org.fuzzyconstruction.internal.lists.Plan;
import org.fuzzyconstruction.internal.lists.Stretches;

/**
 * Takes out near elements, and puts them back by a small pass. It knows from the start how much the move may lose, and gives up as soon as
 * it has lost more.
 */
final class RebuildMove implements ListMoveKind {
    /** So many show what an insertion can gain, before that is relied on. */
    private static final int UNLIMITED_INSERTIONS = 100;

    /** Of the time, where legs make a rebuild quick. Simple moves would earn more by shaking the lists, but bring the cost down less. */
    private static final double SHARE_ON_LEGS = 0.8;

    private final Drafts drafts;
    private final Plan plan;
    private final Insertion insertion;
    private final Ruin ruin;
    private final double[] bulks;
    private final double[] mostGain;
    private long insertions;

    RebuildMove(Drafts drafts, Insertion insertion) {
        this.drafts = drafts;
        this.insertion = insertion;
        plan = drafts.plan();
        ruin = new Ruin(plan);
        bulks = plan.tables().bulks(plan.lists().elementCount());
        mostGain = new double[plan.estimate().loss().length];
    }

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        insertion.forgetDraftCost();
        int[] out = ruin.around(drafts.anyElement(random), random);
        sort(out, random);
        var room = new double[mostGain.length];
        Arrays.setAll(room, judge::limitOn);
        for (int level = 0; level < room.length; level++) {
            room[level] -= insertion.asks()
                    ? Costs.difference(insertion.draftCost()[level], judge.penaltyOn(level))
                    : plan.estimate().loss()[level];
        }
        boolean insists = random.nextBoolean();
        for (int i = 0; i < out.length; i++) {
            judge.countMove();
            int[] group = plan.tables().ties().inAnyValidOrder(out[i], random);
            if (!putBack(group, room, out.length - 1 - i, i == 0 && insists)) {
                plan.undo();
                judge.giveUp();
                return;
            }
        }
        drafts.offer(judge, out);
    }

    @Override
    public double owedShare() {
        return plan.tables().givesCostOn(plan.tables().legs().level()) ? SHARE_ON_LEGS : 0;
    }

    /** At random, or the bulkiest first, or the dearest, or the cheapest: in their proportions of 4, 4, 2 and 1. */
    private void sort(int[] out, RandomGenerator random) {
        Stretches.shuffle(out, random);
        int draw = random.nextInt(11);
        if (draw < 4) {
            return;
        }
        var keys = new double[out.length];
        for (int i = 0; i < out.length; i++) {
            int element = out[i];
            double key = draw < 8 ? bulks[element] : (draw < 10 ? 1 : -1) * plan.costAlone(element);
            int at = i;
            for (; at > 0 && keys[at - 1] < key; at--) {
                keys[at] = keys[at - 1];
                out[at] = out[at - 1];
            }
            keys[at] = key;
            out[at] = element;
        }
    }

    /**
     * Returns false if the move is lost.
     *
     * @param insists whether even an optional element goes in at a loss, which those that follow may make up for
     */
    private boolean putBack(int[] group, double[] room, int following, boolean insists) {
        double[] limit = limitFor(room, following);
        var nothing = new double[room.length];
        boolean mayStayOut = plan.lists().areOptional() && Costs.compare(nothing, limit) <= 0;
        var position = insertion.cheapest(group, mayStayOut && !insists ? nothing : limit);
        position.ifPresent(found -> {
            insertion.take(found);
            insertions++;
            for (int level = 0; level < room.length; level++) {
                room[level] -= found.cost()[level];
                mostGain[level] = Math.max(mostGain[level], -found.cost()[level]);
            }
        });
        return position.isPresent() || mayStayOut;
    }

    private double[] limitFor(double[] room, int following) {
        var limit = room.clone();
        for (int level = 0; level < limit.length; level++) {
            if (level >= plan.hardLevelCount() || room[level] < 0) {
                limit[level] += insertions < UNLIMITED_INSERTIONS && following > 0
                        ? Double.POSITIVE_INFINITY
                        : following * mostGain[level];
            }
        }
        return limit;
    }
}
