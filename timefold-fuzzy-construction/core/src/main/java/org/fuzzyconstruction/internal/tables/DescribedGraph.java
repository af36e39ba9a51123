package org.fuzzyconstruction.internal.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fuzzyconstruction.internal.host.Item;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * A problem on the arrays, and the way back from its numbers to the solution.
 *
 * @param layoutItems for each entity, its item in the layout
 * @param entitiesOf for each item of the problem, its entities
 */
public record DescribedGraph(
        GraphProblem problem, Layout layout, int[] layoutItems, int[][] entitiesOf, RoomVariable rooms) {

    public DescribedGraph(ProblemDraft.Built built, Layout layout, int[] layoutItems, RoomVariable rooms) {
        this(built.problem(), layout, layoutItems, built.entitiesOf(), rooms);
    }

    /** For each item of the problem, its largest entity. */
    public List<Item> items() {
        return Arrays.stream(entitiesOf).map(entities -> itemOf(entities[0])).toList();
    }

    public Item itemOf(int entity) {
        return layout.items().get(layoutItems[entity]);
    }

    public boolean describesAll() {
        return layoutItems.length == layout.items().size();
    }

    public int[] slotsOfEntities(Placement placement) {
        var slots = new int[layoutItems.length];
        for (int item = 0; item < entitiesOf.length; item++) {
            for (int entity : entitiesOf[item]) {
                slots[entity] = placement.slots()[item];
            }
        }
        return slots;
    }

    /** The same problem, with the solution as it stands now for its start. */
    public DescribedGraph startingFromPresent() {
        var all = new BitSet();
        all.set(0, problem.itemCount());
        return new DescribedGraph(problem.resumed(present(), all), layout, layoutItems, entitiesOf, rooms);
    }

    /** Where all stands in the solution now. */
    public Placement present() {
        var slots = new int[entitiesOf.length];
        Arrays.setAll(slots, item -> layout.slotOf(itemOf(entitiesOf[item][0])));
        return new Placement(slots, rooms.present());
    }
}
