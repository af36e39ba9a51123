package org.fuzzyconstruction.internal.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Placeable;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * A problem on the tables, and the way back from its numbers to the solution.
 *
 * @param layoutItems for each entity, its item in the layout
 * @param entitiesOf for each item of the problem, its entities
 */
public record TableMapping(
        Tables tables, Layout layout, int[] placeableNumbers, int[][] entitiesOf, RoomVariable rooms) {

    public TableMapping(TablesDraft.Built built, Layout layout, int[] placeableNumbers, RoomVariable rooms) {
        this(built.tables(), layout, placeableNumbers, built.entitiesOf(), rooms);
    }

    /** For each item of the problem, its largest entity. */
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

    /** The same problem, with the solution as it stands now for its start. */
    public TableMapping startingFromPresent() {
        var all = new BitSet();
        all.set(0, tables.itemCount());
        return new TableMapping(tables.resumed(present(), all), layout, placeableNumbers, entitiesOf, rooms);
    }

    /** Where all stands in the solution now. */
    public Placement present() {
        var slots = new int[entitiesOf.length];
        Arrays.setAll(slots, item -> layout.slotOf(placeableOf(entitiesOf[item][0])));
        return new Placement(slots, rooms.present());
    }
}
