package org.fuzzyconstruction.internal.source.replica;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.PositionTable;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Heap;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Fitting;
import org.fuzzyconstruction.internal.source.fitting.Interned;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/** The shadows that depend only on their entity's own variables, as an end does on a start. Timefold sets them once for each position. */
final class OwnShadows {
    private final List<List<Property>> byEntity = new ArrayList<>();
    private final Interned<List<@Nullable Object>> values = new Interned<>();
    private final PositionTable table;

    /** Changes the working solution. Throws a {@link Refusal} if there are too many positions. */
    OwnShadows(List<ShadowTrials.History> own, Coordinates coordinates, Clones clones, Budget budget) {
        IntStream.range(0, coordinates.entityCount()).forEach(entity -> byEntity.add(new ArrayList<>(0)));
        own.forEach(history -> byEntity.get(history.number()).add(history.shadow()));
        // The cell of an entity that lacks a value is never asked about.
        values.numberOf(List.of());
        var effort = new Effort(budget, coordinates.entityCount());
        effort.startConstraint();
        int[] owners = IntStream.range(0, byEntity.size())
                .map(entity -> byEntity.get(entity).isEmpty() ? NONE : entity)
                .toArray();
        table = new Fitting(coordinates, effort).tabulate(owners, (entity, position) -> {
            effort.spend(1);
            effort.checkRoomFor((double) Heap.NUMBERS_PER_OBJECT * values.all().size());
            coordinates.assign(entity, position);
            return values.numberOf(byEntity.get(entity).stream()
                    .map(shadow -> clones.ofValue(shadow.get(coordinates.entity(entity))))
                    .toList());
        });
    }

    void show(Object clone, int entity, int[] position) {
        var shadows = byEntity.get(entity);
        if (!shadows.isEmpty()) {
            var own = values.all().get((int) table.at(entity, position));
            for (int i = 0; i < shadows.size(); i++) {
                if (!own.isEmpty() || !shadows.get(i).type().isPrimitive()) {
                    shadows.get(i).setQuietly(clone, own.isEmpty() ? null : own.get(i));
                }
            }
        }
    }
}
