package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Placement;

/** The variables that a conflict model's items and rooms stand for. Those of one item are tied, and its largest entity's leads. */
public final class ItemVariables {
    final Adjacency adjacency;
    private final ConflictMapping mapping;

    /** For each choice of an {@link ItemMove}. {@code NONE} for the room of an entity that has no such variable. */
    private final int[] leaders;

    private final int[] choices;
    private final int[] nextTied;

    ItemVariables(ConflictMapping mapping) {
        this.mapping = mapping;
        var model = mapping.model();
        adjacency = new Adjacency(model);
        leaders = new int[model.itemCount() + model.rooms().needs().length];
        choices = new int[mapping.numbering().variableCount()];
        nextTied = new int[choices.length];
        Stream.of(leaders, choices, nextTied).forEach(numbers -> Arrays.fill(numbers, NONE));
        for (int item = 0; item < model.itemCount(); item++) {
            var together = mapping.periodEntitiesOf(item);
            for (int i = together.size() - 1; i >= 0; i--) {
                lead(item, together.get(i).period());
            }
        }
        IntStream.range(model.itemCount(), leaders.length)
                .forEach(choice -> mapping.roomOf(choice - model.itemCount()).ifPresent(room -> lead(choice, room)));
    }

    private void lead(int choice, Decision decision) {
        choices[decision.number()] = choice;
        nextTied[decision.number()] = leaders[choice];
        leaders[choice] = decision.number();
    }

    public CompiledModel model() {
        return mapping.model();
    }

    int leaderOf(int variable) {
        return choices[variable] == NONE ? variable : leaders[choices[variable]];
    }

    int nextTiedTo(int variable) {
        return nextTied[variable];
    }

    int choiceOf(int variable) {
        return choices[variable];
    }

    int periodOf(int item) {
        return leaders[item];
    }

    /** The slots and rooms in a solution. */
    public Placement placementOf(int[] values) {
        int[] all = Arrays.stream(leaders)
                .map(leader -> leader == NONE ? NONE : values[leader])
                .toArray();
        int itemCount = model().itemCount();
        return new Placement(Arrays.copyOf(all, itemCount), Arrays.copyOfRange(all, itemCount, all.length));
    }

    /** As much of a move as the conflict model knows of. */
    public ItemMove read(Move move, ItemMove into) {
        into.start(ItemMove.Rooms.UNCHANGED);
        for (int i = 0; i < move.size(); i++) {
            int choice = choices[move.variable(i)];
            if (choice != NONE && leaders[choice] == move.variable(i)) {
                into.add(choice, move.value(i));
            }
        }
        return into;
    }

    public void write(ItemMove move, Move into) {
        for (int i = 0; i < move.size(); i++) {
            for (int variable = leaders[move.choice(i)]; variable != NONE; variable = nextTied[variable]) {
                into.add(variable, move.value(i));
            }
        }
    }
}
