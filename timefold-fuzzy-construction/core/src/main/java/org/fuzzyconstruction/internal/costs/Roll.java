package org.fuzzyconstruction.internal.costs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of one group. The user's collectors hear of them only when there is a question, and nothing of those that came and went. */
final class Roll {
    private final Fold.Content content;
    private final List<Entry> arrived = new ArrayList<>();
    private final List<Entry> left = new ArrayList<>();
    private final Map<Long, Undo> held = new HashMap<>();

    /** A member, as it stands in a group. */
    record Entry(Member member, long identity) {}

    /** A stack, since members may be alike. */
    private record Undo(Runnable action, @Nullable Undo below) {}

    Roll(Fold.Content content) {
        this.content = content;
    }

    void note(Entry entry, boolean arrives) {
        var opposite = arrives ? left : arrived;
        for (int i = opposite.size() - 1; i >= 0; i--) {
            if (opposite.get(i).identity == entry.identity) {
                opposite.remove(i);
                return;
            }
        }
        (arrives ? arrived : left).add(entry);
    }

    /** Brought up to date. The members' entities must be shown where they stand. */
    Fold.Content content() {
        for (int i = 0; i < left.size(); i++) {
            Long identity = left.get(i).identity;
            var undo = requireNonNull(held.remove(identity));
            if (undo.below != null) {
                held.put(identity, undo.below);
            }
            undo.action.run();
        }
        left.clear();
        for (int i = 0; i < arrived.size(); i++) {
            var entry = arrived.get(i);
            var action = content.add(entry.member, entry.identity);
            held.compute(entry.identity, (identity, below) -> new Undo(action, below));
        }
        arrived.clear();
        return content;
    }
}
