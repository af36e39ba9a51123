package org.fuzzyconstruction.internal.costs;

import java.util.function.ObjLongConsumer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.jspecify.annotations.Nullable;

/** Prices the groups of a {@link GroupTerm} once a move has made all its steps, so the user's code sees no solution between two. */
final class GroupTally implements CostTerm.Tally {
    private final GroupTerm.Part[] parts;
    private final Memo memo;
    private final Groups groups;
    private final ObjLongConsumer<@Nullable Object[]> pricing = (tuple, identity) -> price(tuple);
    private long sum;

    GroupTally(GroupTerm term, Memo memo, Asker asker, int[] unassigned) {
        parts = term.parts().toArray(GroupTerm.Part[]::new);
        this.memo = memo;
        groups = new Groups(term.grouping(), false, asker, unassigned);
    }

    @Override
    public long step(int entity, int[] from, int[] to) {
        groups.step(entity, from, to);
        return 0;
    }

    @Override
    public long settle() {
        try {
            groups.settle();
            var loads = groups.loads;
            long change = 0;
            for (int draft = 0; draft < loads.draftCount(); draft++) {
                if (groups.differs(draft)) {
                    change += loads.setCost(
                            draft, groups.isVoid(draft) ? 0 : costOf(loads.groupOf(draft), loads.loadOf(draft)));
                }
            }
            return change;
        } catch (TableFailure | Stopped e) {
            throw e;
        } catch (Throwable e) {
            for (int i = 1; i < parts.length; i++) {
                parts[i].cost().blame(e);
            }
            throw parts[0].cost().blame(e);
        }
    }

    private long costOf(int group, long load) {
        long cost = memo.get(Hashes.of(group, load));
        return cost != Memo.UNKNOWN ? cost : ask(group, load);
    }

    private long ask(int group, long load) {
        return groups.ask(group, content -> {
            sum = 0;
            content.emit(load, pricing);
            memo.put(Hashes.of(group, load), sum);
            return sum;
        });
    }

    private void price(@Nullable Object[] tuple) {
        for (var part : parts) {
            try {
                sum = Math.addExact(
                        sum,
                        Math.multiplyExact(part.weight(), part.cost().ofTuple.applyAsLong(tuple)));
            } catch (Throwable e) {
                throw part.cost().blame(e);
            }
        }
    }

    @Override
    public void end(boolean isAccepted) {
        groups.end(isAccepted);
    }
}
