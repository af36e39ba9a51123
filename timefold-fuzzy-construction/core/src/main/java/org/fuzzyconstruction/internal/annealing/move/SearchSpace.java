package org.fuzzyconstruction.internal.annealing.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.fuzzyconstruction.internal.tables.Move;

/** The decisions that annealing may change, as numbered choices. Shared by threads. */
public final class SearchSpace {
    private final List<Choice> choices = new ArrayList<>();
    private final Map<List<Variable>, List<int[]>> groups = new LinkedHashMap<>();
    private final int[] start;

    /** Starts from the solution as it stands. */
    public SearchSpace(Decisions decisions) {
        var numbers = new IdentityHashMap<Decision, Integer>();
        for (var decision : decisions.free()) {
            numbers.put(decision, choices.size());
            choices.add(new Choice(List.of(decision), decision.values(), null));
        }
        start = choices.stream().mapToInt(Choice::numberAsFound).toArray();
        IntStream.range(0, choices.size()).forEach(number -> group(number));
        for (Object entity : decisions.entities()) {
            int[] own = decisions.of(entity).stream()
                    .filter(numbers::containsKey)
                    .mapToInt(numbers::get)
                    .filter(number -> choice(number).isMovable())
                    .toArray();
            if (own.length > 1) {
                group(own);
            }
        }
    }

    private void group(int... row) {
        if (choice(row[0]).isMovable()) {
            var variables = Arrays.stream(row)
                    .mapToObj(number -> choice(number).decisions().get(0).variable())
                    .toList();
            groups.computeIfAbsent(variables, key -> new ArrayList<>()).add(row);
        }
    }

    /**
     * The movable choices, in a group for each variable and one for each set of variables that entities have. A group
     * has a row for each entity.
     */
    List<int[][]> groups() {
        return groups.values().stream().map(rows -> rows.toArray(int[][]::new)).toList();
    }

    public int size() {
        return choices.size();
    }

    public Choice choice(int number) {
        return choices.get(number);
    }

    /** A copy. */
    public int[] start() {
        return start.clone();
    }

    /** These values in the solution's terms. */
    public Assignment assignment(int[] values) {
        return assignment(values.length, index -> index, index -> values[index]);
    }

    public Assignment assignment(Move move) {
        return assignment(move.size(), move::choice, move::value);
    }

    private Assignment assignment(int size, IntUnaryOperator choiceAt, IntUnaryOperator valueAt) {
        var assignment = new Assignment(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < size; i++) {
            var choice = choice(choiceAt.applyAsInt(i));
            for (var decision : choice.decisions()) {
                assignment.decisions().add(decision);
                assignment.values().add(choice.value(valueAt.applyAsInt(i)));
            }
        }
        return assignment;
    }
}
