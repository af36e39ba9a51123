package org.fuzzyconstruction.internal.costs;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of one group. The user's collectors hear of them only when there is a question, and nothing of those that came and went. */
final class Roll {
    private final Fold.Content content;

    private final Map<Long, Undo> held = new HashMap<>();

    /** The changes that they have not heard of. A member is null for one that has left. */
    private long[] identities = {};

    private @Nullable Member[] members = {};
    private int count;
    private int leftCount;

    /** A stack, since members may be alike. */
    private record Undo(Runnable action, @Nullable Undo below) {}

    Roll(Fold.Content content) {
        this.content = content;
    }

    /** @param arriving null if it leaves */
    void note(long identity, @Nullable Member arriving) {
        int opposites = arriving == null ? count - leftCount : leftCount;
        for (int i = opposites == 0 ? -1 : count - 1; i >= 0; i--) {
            if (identities[i] == identity && (members[i] == null) != (arriving == null)) {
                identities[i] = identities[--count];
                members[i] = members[count];
                leftCount -= arriving == null ? 0 : 1;
                return;
            }
        }
        if (count == identities.length) {
            identities = Arrays.copyOf(identities, 2 * count + 4);
            members = Arrays.copyOf(members, identities.length);
        }
        identities[count] = identity;
        members[count++] = arriving;
        leftCount += arriving == null ? 1 : 0;
    }

    /** Brought up to date. The members' entities must be shown where they stand. */
    Fold.Content content() {
        for (int i = 0; i < count; i++) {
            if (members[i] == null) {
                remove(identities[i]);
            }
        }
        for (int i = 0; i < count; i++) {
            var member = members[i];
            if (member != null) {
                var action = content.add(member, identities[i]);
                held.compute(identities[i], (identity, below) -> new Undo(action, below));
            }
        }
        count = 0;
        leftCount = 0;
        return content;
    }

    private void remove(Long identity) {
        var undo = requireNonNull(held.remove(identity));
        if (undo.below != null) {
            held.put(identity, undo.below);
        }
        undo.action.run();
    }
}
