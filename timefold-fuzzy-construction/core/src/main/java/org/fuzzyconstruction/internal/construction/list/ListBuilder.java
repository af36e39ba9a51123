package org.fuzzyconstruction.internal.construction.list;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.Passes;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.lists.Costs;
import org.fuzzyconstruction.internal.lists.Insertion;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.lists.Plan;

/** The paper's method on a list variable: passes, and then what is best for the elements that they have left over. */
public final class ListBuilder {
    private final Scorer scorer;
    private final Plan plan;
    private final Items items;
    private final Passes passes;
    private final RandomGenerator random;

    public ListBuilder(Scorer scorer, ListTables tables, Passes passes) {
        this.scorer = scorer;
        this.passes = passes;
        plan = new Plan(scorer, tables);
        items = new Items(plan);
        random = new SplittableRandom(passes.settings().seed());
    }

    /** Returns the elements that had no valid position. */
    public List<Object> construct(boolean mayReassign) {
        var board = new ListBoard(scorer, plan, items, mayReassign, random);
        int[] waiting = board.unplacedItems();
        board.restore(passes.searchOn(board, traits(board)));
        int[] misfits = board.unplacedItems();
        if (plan.lists().areOptional()) {
            leaveOutWhatLoses(waiting);
        } else {
            placeLeastBadly(misfits);
        }
        return elementsOf(Arrays.stream(misfits));
    }

    /** Size is load, and degree is what an element costs alone. */
    private Traits traits(Board board) {
        var elements = plan.lists().elements();
        return passes.traits()
                .measured(new Traits(
                        items.count(),
                        measure -> passes.traits()
                                .statedFor(measure, elements)
                                .map(values -> items.sums(element -> values[element]))
                                .orElseGet(() -> measure.equals(Measure.LE)
                                                && !plan.tables().capacities().isEmpty()
                                        ? IntStream.range(0, items.count())
                                                .mapToDouble(board::bulk)
                                                .toArray()
                                        : degrees())));
    }

    /** On the scale of the neighbours that an element has, which {@code LCD} counts against it. */
    private double[] degrees() {
        double[] costs = items.sums(plan::costAlone);
        var range = Arrays.stream(costs).summaryStatistics();
        double scale = plan.tables().nearness().to(0).length / Math.max(Costs.NOISE, range.getMax() - range.getMin());
        return Arrays.stream(costs).map(cost -> scale * (cost - range.getMin())).toArray();
    }

    /** A pass places all that fit, because the first of a list seldom pays for it alone. */
    private void leaveOutWhatLoses(int[] placed) {
        for (int item : placed) {
            var with = scorer.score();
            items.remove(item);
            if (scorer.score().beats(with)) {
                plan.commit();
            } else {
                plan.undo();
                scorer.assume(with);
            }
        }
    }

    private void placeLeastBadly(int[] misfits) {
        var insertion = new Insertion(plan, Insertion.Purpose.CONSTRUCTION, random);
        for (int item : misfits) {
            insertion
                    .cheapest(
                            items.elementsOf(item),
                            Costs.anyLimit(scorer.score().count()))
                    .ifPresent(insertion::take);
            plan.commit();
        }
    }

    /** The elements without which a hard constraint would be less broken. */
    public List<Object> offenders() {
        var with = scorer.score();
        return elementsOf(IntStream.range(0, items.count()).filter(item -> {
            try {
                items.remove(item);
                return scorer.score().compareHard(with) > 0;
            } finally {
                plan.undo();
            }
        }));
    }

    private List<Object> elementsOf(IntStream someItems) {
        return someItems
                .flatMap(item -> Arrays.stream(items.elementsOf(item)))
                .mapToObj(plan.lists().elements()::get)
                .toList();
    }
}
