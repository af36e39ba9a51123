package org.fuzzyconstruction.internal.conflicts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Placeable;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * The conflict model, and the way back from their numbers to the solution.
 *
 * @param placeableNumbers for each entity, where it stands in the layout
 * @param entitiesOf for each item, its entities
 */
public record ConflictMapping(
        CompiledModel model, Layout layout, int[] placeableNumbers, int[][] entitiesOf, RoomVariable rooms) {

    public ConflictMapping(ModelDraft.Built built, Layout layout, int[] placeableNumbers, RoomVariable rooms) {
        this(built.model(), layout, placeableNumbers, built.entitiesOf(), rooms);
    }

    /** For each item, its largest entity. */
    public List<Placeable> placeables() {
        return Arrays.stream(entitiesOf)
                .map(entities -> placeableOf(entities[0]))
                .toList();
    }

    public Placeable placeableOf(int entity) {
        return layout.placeables().get(placeableNumbers[entity]);
    }

    public boolean describesAll() {
        return placeableNumbers.length == layout.placeables().size();
    }

    public int[] slotsOfEntities(Placement placement) {
        var slots = new int[placeableNumbers.length];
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
                var placeable = placeableOf(entity);
                slots[item] =
                        slots[item] == Placement.NONE || placeable.period().isFixed()
                                ? layout.slotOf(placeable)
                                : slots[item];
            }
        }
        return new Placement(slots, rooms.present());
    }

    public List<Placeable> placeablesOf(int item) {
        return Arrays.stream(entitiesOf[item]).mapToObj(this::placeableOf).toList();
    }

    /** Whether the entities that go together do, so that {@link #present} shows the solution as it is. */
    public boolean fitsSolution() {
        return IntStream.range(0, entitiesOf.length)
                .allMatch(item -> placeablesOf(item).stream()
                                .mapToInt(layout::slotOf)
                                .distinct()
                                .count()
                        == 1);
    }
}
