package org.fuzzyconstruction.internal.conflicts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * The conflict model, and the way back from their numbers to the solution.
 *
 * @param entityNumbers for each entity, where it stands in the layout
 * @param entitiesOf for each item, its entities
 */
public record ConflictMapping(
        CompiledModel model, Layout layout, int[] entityNumbers, int[][] entitiesOf, RoomVariable rooms) {

    public ConflictMapping(ModelDraft.Built built, Layout layout, int[] entityNumbers, RoomVariable rooms) {
        this(built.model(), layout, entityNumbers, built.entitiesOf(), rooms);
    }

    /** For each item, its largest entity. */
    public List<PeriodEntity> periodEntities() {
        return Arrays.stream(entitiesOf)
                .map(entities -> periodEntityOf(entities[0]))
                .toList();
    }

    public PeriodEntity periodEntityOf(int entity) {
        return layout.periodEntities().get(entityNumbers[entity]);
    }

    public boolean describesAll() {
        return entityNumbers.length == layout.periodEntities().size();
    }

    public int[] slotsOfEntities(Placement placement) {
        var slots = new int[entityNumbers.length];
        for (int item = 0; item < entitiesOf.length; item++) {
            for (int entity : entitiesOf[item]) {
                slots[entity] = placement.slots()[item];
            }
        }
        return slots;
    }

    /** Where all stands in the solution now. Of entities that go together, a pinned one decides, or else the largest that has a slot. */
    public Placement present() {
        var slots = new int[entitiesOf.length];
        Arrays.fill(slots, Placement.NONE);
        for (int item = 0; item < slots.length; item++) {
            for (int entity : entitiesOf[item]) {
                var periodEntity = periodEntityOf(entity);
                slots[item] =
                        slots[item] == Placement.NONE || periodEntity.period().isFixed()
                                ? layout.slotOf(periodEntity)
                                : slots[item];
            }
        }
        return new Placement(slots, rooms.present());
    }

    public List<PeriodEntity> periodEntitiesOf(int item) {
        return Arrays.stream(entitiesOf[item]).mapToObj(this::periodEntityOf).toList();
    }

    /** Whether the entities that go together do, so that {@link #present} shows the solution as it is. */
    public boolean fitsSolution() {
        return IntStream.range(0, entitiesOf.length)
                .allMatch(item -> periodEntitiesOf(item).stream()
                                .mapToInt(layout::slotOf)
                                .distinct()
                                .count()
                        == 1);
    }
}
