package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;

/** The rows that streams start from. */
final class Sources {
    private final Replica replica;
    private final boolean mayBeUnassigned;
    private final Map<Class<?>, List<Object>> byType = new HashMap<>();

    Sources(Coordinates coordinates, Replica replica) {
        this.replica = replica;
        mayBeUnassigned = IntStream.range(0, coordinates.axisCount()).anyMatch(coordinates::isOptional);
    }

    List<Object> instancesOf(Class<?> type) {
        return byType.computeIfAbsent(
                type,
                key -> replica.instances().stream().filter(key::isInstance).toList());
    }

    /** Whether a search can change the stream's tuples. */
    boolean moves(Node node) {
        return node instanceof Node.Each each
                ? instancesOf(each.type()).stream().anyMatch(instance -> replica.numberOf(instance) != NONE)
                : node.parents().stream().anyMatch(this::moves);
    }

    /** @param asFacts whether the entities stay as they are shown */
    Plan each(Node.Each each, boolean asFacts) {
        var rows = instancesOf(each.type()).stream()
                .filter(instance ->
                        !each.skipsUnassigned() || replica.numberOf(instance) != NONE || !replica.isLeftOut(instance))
                .map(instance -> new Row(new Object[] {instance}));
        var facts = Plan.of(rows.toList(), 1, false);
        var plan = asFacts ? facts : thaw(facts);
        return each.skipsUnassigned() && mayBeUnassigned
                ? plan.where((tuple, from) -> !replica.isLeftOut(tuple[from]))
                : plan;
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
