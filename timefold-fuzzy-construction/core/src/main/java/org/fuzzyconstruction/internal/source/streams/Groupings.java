package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.internal.costs.Feed;
import org.fuzzyconstruction.internal.costs.Grouping;
import org.fuzzyconstruction.internal.costs.Hashes;
import org.fuzzyconstruction.internal.costs.Share;
import org.fuzzyconstruction.internal.source.fitting.Fitting;
import org.fuzzyconstruction.internal.source.replica.Replica;
import org.jspecify.annotations.Nullable;

/** Tabulates layers. Constraints that share one get the same grouping, so that one term can serve them all. */
final class Groupings {
    private final Fitting fitting;
    private final Replica replica;
    private final Map<Layer, Grouping> known = new IdentityHashMap<>();

    Groupings(Fitting fitting, Replica replica) {
        this.fitting = fitting;
        this.replica = replica;
    }

    /** Whether it has no group, and never will. */
    static boolean isVoid(Grouping grouping) {
        return grouping.groupCount() == 0 && grouping.feeds().isEmpty();
    }

    Grouping of(Layer layer) {
        var grouping = known.get(layer);
        if (grouping == null) {
            grouping = tabulate(layer.inputs(), layer.folding());
            known.put(layer, grouping);
        }
        return grouping;
    }

    private Grouping tabulate(List<Layer.Input> inputs, Folding folding) {
        var fit = new GroupFit(replica, folding.standingKeys());
        var pourings = new ArrayList<Pouring>();
        var feeds = new ArrayList<Feed>();
        for (var input : inputs) {
            var source = input.source();

            var sink = source.into(tuple -> folding.sort(tuple, input.side(), fit));
            if (source.layer() == null) {
                pourings.add(new Pouring(source.rows(), sink, fitting));
            } else if (!isVoid(of(source.layer()))) {
                feeds.add(new Feed(of(source.layer()), new Sorting(fit, sink, feeds.size())));
            }
        }
        pourings.forEach(pouring -> pouring.pour(NONE));
        long fixed = fit.endShare();
        var shares = fitting.tabulate(Pouring.ownersOf(pourings, fitting), (entity, position) -> {
            replica.place(entity, position);
            pourings.forEach(pouring -> pouring.pour(entity));
            return fit.endShare();
        });
        return fit.hasEntityKeys()
                        && folding instanceof Summing summing
                        && summing.general().isPresent()
                ? tabulate(inputs, summing.general().get())
                : fit.grouping(folding, shares, fixed, feeds);
    }

    private record Sorting(GroupFit fit, Plan.Sink sink, int feed) implements Feed.Sorting {
        @Override
        public void add(@Nullable Object[] tuple, long identity) {
            fit.startOrigin(Hashes.of(feed, identity));
            sink.accept(tuple);
        }

        @Override
        public Share take() {
            return fit.takeShare();
        }
    }
}
