package org.fuzzyconstruction.internal.annealing.move.list;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.lists.Insertion;
import org.fuzzyconstruction.internal.lists.Plan;

/** What the simple moves share: where to look, and how to offer a draft. */
public record Drafts(Plan plan, Move move) {
    private static final int CHOICES_PER_STRAY = 8;
    private static final int LONGEST_USUAL_STRETCH = 3;

    /** @param mayUnassign whether the model bears a solution that is not initialised */
    public List<MoveKind> kinds(boolean mayUnassign, boolean isMending, RandomGenerator random) {
        var kinds =
                new ArrayList<MoveKind>(List.of(new RelocateMove(this), new ListSwapMove(this), new ReverseMove(this)));
        if (plan.lists().listCount() > 1) {
            kinds.add(new TailSwapMove(this));
        }
        if (mayUnassign) {
            var insertion =
                    new Insertion(plan, isMending ? Insertion.Purpose.MENDING : Insertion.Purpose.IMPROVEMENT, random);

            kinds.add(new RebuildMove(this, insertion));
        }
        return kinds;
    }

    /** Now and then a choice is not held to what is near or short, since that may mislead. */
    static boolean strays(RandomGenerator random) {
        return random.nextInt(CHOICES_PER_STRAY) == 0;
    }

    int anyElement(RandomGenerator random) {
        return random.nextInt(plan.lists().elementCount());
    }

    /** The nearer, the likelier. */
    int partnerOf(int element, RandomGenerator random) {
        int[] near = plan.tables().nearness().to(element);
        return near.length == 0 || strays(random)
                ? anyElement(random)
                : near[random.nextInt(1 + random.nextInt(1 + random.nextInt(near.length)))];
    }

    /** Mostly one, and now and then anything up to the most. */
    static int stretchLength(int most, RandomGenerator random) {
        if (random.nextBoolean()) {
            return Math.min(1, most);
        }
        int longest = strays(random) ? most : Math.min(most, LONGEST_USUAL_STRETCH);
        return longest == 0 ? 0 : 1 + random.nextInt(longest);
    }

    /** @param shifted the elements that the move is about */
    void offer(MoveKind.Judge judge, int... shifted) {
        if (plan.isChanged()) {
            judge.offer(move.ofLists(shifted));
        } else {
            plan.undo();
            judge.giveUp();
        }
    }
}
