package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.replica.Inverse;
import org.fuzzyconstruction.internal.source.replica.Replica;

/** The rows that streams start from. */
final class Sources {
    private final Replica replica;
    private final List<Inverse> inverses;
    private final boolean mayBeUnassigned;
    private final Map<Class<?>, Plan> holders = new HashMap<>();
    private final Map<Class<?>, List<Object>> byType = new HashMap<>();

    /** @param inverses those that the streams read */
    Sources(Coordinates coordinates, Replica replica, List<Inverse> inverses) {
        this.inverses = inverses;
        this.replica = replica;
        mayBeUnassigned = IntStream.range(0, coordinates.axisCount()).anyMatch(coordinates::isOptional);
    }

    private List<Object> instancesOf(Class<?> type) {
        return byType.computeIfAbsent(
                type,
                key -> replica.instances().stream().filter(key::isInstance).toList());
    }

    /** Whether a search can change the stream's tuples. */
    boolean moves(Node node) {
        return node instanceof Node.Each each
                ? instancesOf(each.type()).stream().anyMatch(instance -> isMover(instance) || isHolder(instance))
                : node.parents().stream().anyMatch(this::moves);
    }

    private boolean isMover(Object instance) {
        return replica.numberOf(instance) != NONE;
    }

    private boolean isHolder(Object instance) {
        return inverses.stream().anyMatch(inverse -> inverse.isHeldBy(instance));
    }

    /** @param asFacts whether the entities stay as they are shown */
    Plan each(Node.Each each, boolean asFacts) {
        var instances = instancesOf(each.type());
        Plan plan;
        if (!asFacts && instances.stream().anyMatch(this::isHolder)) {
            plan = holders.computeIfAbsent(each.type(), type -> holding(instances));
        } else {
            var facts = rowsOf(instances.stream()
                    .filter(instance -> !each.skipsUnassigned() || isMover(instance) || !replica.isLeftOut(instance)));
            plan = asFacts ? facts : thaw(facts);
        }
        return each.skipsUnassigned() && (mayBeUnassigned || plan.layer() != null)
                ? plan.where((tuple, from) -> !replica.isLeftOut(tuple[from]))
                : plan;
    }

    private static Plan rowsOf(Stream<Object> instances) {
        return Plan.of(
                instances.map(instance -> new Row(new Object[] {instance})).toList(), 1, false);
    }

    private Plan holding(List<Object> instances) {
        var movers = thaw(rowsOf(replica.instances().stream().filter(this::isMover)));
        return Plan.of(
                Layer.of(List.of(movers), new Holding(rowsOf(instances.stream()).rows(), inverses, replica)), 1);
    }

    /** From here on, each row depends on the entities in it. */
    Plan thaw(Plan facts) {
        var rows = new ArrayList<Row>();
        for (var row : facts.rows()) {
            var thawed = row;
            for (Object element : row.tuple()) {
                thawed = thawed.dependingOn(replica.numberOf(element));
            }
            rows.add(thawed);
        }
        return Plan.of(rows, facts.width(), rows.stream().anyMatch(row -> row.first() != NONE));
    }
}
