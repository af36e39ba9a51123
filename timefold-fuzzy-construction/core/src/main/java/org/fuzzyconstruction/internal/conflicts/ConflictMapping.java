package org.fuzzyconstruction.internal.conflicts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Axis;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * The conflict model, and the entities and variables of the solution that it describes.
 *
 * @param entityNumbers for each entity, its number in the layout
 * @param entitiesOf for each item, its entities
 * @param rooms for each entity, the variable that plays its room; none at all for a problem without rooms
 */
public record ConflictMapping(
        CompiledModel model, Layout layout, int[] entityNumbers, int[][] entitiesOf, List<Optional<Decision>> rooms) {

    public ConflictMapping(ModelDraft.Built built, Layout layout, int[] entityNumbers, List<Optional<Decision>> rooms) {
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

    public Numbering numbering() {
        return layout.numbering();
    }

    public Optional<Decision> roomOf(int entity) {
        return rooms.isEmpty() ? Optional.empty() : rooms.get(entity);
    }

    /** The values of the variables that get a room. */
    public Map<Decision, Object> roomsIn(Placement placement) {
        var values = new LinkedHashMap<Decision, Object>();
        for (int entity = 0; entity < placement.combinations().length; entity++) {
            if (placement.combinations()[entity] != Axis.NONE) {
                var room = roomOf(entity).orElseThrow();
                values.put(room, numbering().axisOf(room).value(placement.combinations()[entity]));
            }
        }
        return values;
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
        Arrays.fill(slots, Axis.NONE);
        for (int item = 0; item < slots.length; item++) {
            for (int entity : entitiesOf[item]) {
                var periodEntity = periodEntityOf(entity);
                slots[item] =
                        slots[item] == Axis.NONE || periodEntity.period().isFixed() ? periodEntity.slot() : slots[item];
            }
        }
        return new Placement(
                slots,
                rooms.stream()
                        .mapToInt(room -> room.map(numbering()::present).orElse(Axis.NONE))
                        .toArray());
    }

    public List<PeriodEntity> periodEntitiesOf(int item) {
        return Arrays.stream(entitiesOf[item]).mapToObj(this::periodEntityOf).toList();
    }

    /** Whether the entities that go together do, so that {@link #present} shows the solution as it is. */
    public boolean fitsSolution() {
        return IntStream.range(0, entitiesOf.length)
                .allMatch(item -> periodEntitiesOf(item).stream()
                                .mapToInt(PeriodEntity::slot)
                                .distinct()
                                .count()
                        == 1);
    }
}
