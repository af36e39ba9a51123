package org.fuzzyconstruction.internal.annealing.move.list;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.lists.Stretches;

/** A stretch goes beside a near element or anywhere, and may turn round. An optional element may also come in or go out. */
record RelocateMove(Drafts drafts) implements ListMoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        var plan = drafts.plan();
        int element = drafts.anyElement(random);
        boolean leads = random.nextBoolean();
        int[] stretch = takeOut(element, leads, random);
        int partner = drafts.partnerOf(element, random);
        boolean jumps = Drafts.strays(random);
        if (plan.listOf(partner) == NONE && !jumps && plan.lists().areOptional()) {
            drafts.offer(judge, element);
            return;
        }
        jumps |= plan.listOf(partner) == NONE;
        int list = jumps ? random.nextInt(plan.lists().listCount()) : plan.listOf(partner);
        boolean turns = random.nextBoolean();
        int gap = jumps ? random.nextInt(plan.get(list).length + 1) : plan.indexOf(partner) + (leads == turns ? 0 : 1);
        if (plan.accepts(list, stretch)) {
            plan.set(list, Stretches.replace(plan.get(list), gap, gap, turns ? Stretches.reversed(stretch) : stretch));
            drafts.offer(judge, element);
        } else {
            plan.undo();
        }
    }

    /** The element is its first or its last. */
    private int[] takeOut(int element, boolean leads, RandomGenerator random) {
        var plan = drafts.plan();
        int list = plan.listOf(element);
        if (list == NONE) {
            return Arrays.stream(plan.tables().ties().groupOf(element))
                    .filter(member -> plan.listOf(member) == NONE)
                    .toArray();
        }
        int index = plan.indexOf(element);
        int length = Drafts.stretchLength(leads ? plan.get(list).length - index : index + 1, random);
        int from = leads ? index : index + 1 - length;
        int[] stretch = Stretches.of(plan.get(list), from, from + length);
        plan.set(list, Stretches.replace(plan.get(list), from, from + length));
        return stretch;
    }
}
