package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A {@link Roll} for each group. Most moves are rejected without a question, so the rolls hear of a move only if they must. */
final class Rolls {
    private final Fold fold;
    private final boolean isFed;
    private @Nullable Roll[] rolls = {};
    private Change[] changes = {};
    private int changeCount;
    private boolean haveHeard;

    /** A share that a move adds or takes away. It is filled again and again. */
    private static final class Change {
        private int[] groups = {};
        private long[] amounts = {};
        private Member[] members = {};
        private long stance;
        private boolean arrives;
    }

    Rolls(Fold fold, boolean isFed) {
        this.fold = fold;
        this.isFed = isFed;
    }

    /** @param stance a hash of where the entity stands, if that counts */
    void note(int[] groups, long[] amounts, Member[] members, long stance, boolean arrives) {
        if (changeCount == changes.length) {
            changes = Arrays.copyOf(changes, changeCount + 1 + changeCount / 2);
            Arrays.setAll(changes, i -> i < changeCount ? changes[i] : new Change());
        }
        var change = changes[changeCount++];
        change.groups = groups;
        change.amounts = amounts;
        change.members = members;
        change.stance = stance;
        change.arrives = arrives;
    }

    /** Once all changes of the move have been noted. */
    Fold.Content contentOf(int group) {
        if (!haveHeard) {
            tell(true);
        }
        return rollOf(group).content();
    }

    void end(boolean isAccepted) {
        if (isAccepted != haveHeard) {
            tell(isAccepted);
        }
        haveHeard = false;
        changeCount = 0;
    }

    private void tell(boolean isMade) {
        for (int number = 0; number < changeCount; number++) {
            var change = changes[number];
            for (int i = 0; i < change.members.length; i++) {
                var member = change.members[i];
                long identity = Hashes.of(member.identity() + change.stance, change.amounts[i]);
                rollOf(change.groups[i]).note(identity, change.arrives == isMade ? member : null);
            }
        }
        haveHeard = isMade;
    }

    private Roll rollOf(int group) {
        if (group >= rolls.length) {
            rolls = Arrays.copyOf(rolls, 2 * group + 1);
        }
        var roll = rolls[group];
        if (roll == null) {
            roll = new Roll(fold.open(group, isFed));
            rolls[group] = roll;
        }
        return roll;
    }
}
