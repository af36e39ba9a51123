package org.fuzzyconstruction.internal.phase;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Scorer;

/** After a stop, the variables not yet reached get values without a look at the score, so that local search can start. */
final class BlindAssignment {

    /** Timefold works off changes only when it is asked for a score, so the clock shows their cost only then. */
    private static final int BETWEEN_SCORES = 1000;

    private BlindAssignment() {}

    /**
     * Returns the entities and elements that it has placed.
     *
     * @param isNeeded false if no search is going to start from the result. It then deals none, if all would keep a stop waiting
     */
    static List<Object> deal(Scorer scorer, Decisions decisions, boolean isNeeded) {
        var entities = Decision.entitiesOf(dealValues(scorer, decisions, isNeeded));
        return Stream.concat(entities.stream(), dealElements(scorer).stream()).toList();
    }

    /** Each goes to the end of the next list that accepts it. */
    private static List<Object> dealElements(Scorer scorer) {
        var lists = scorer.lists();
        int[] missing = lists.missing();
        var longer = lists.present().stream()
                .map(list -> {
                    var builder = IntStream.builder();
                    Arrays.stream(list).forEach(builder);
                    return builder;
                })
                .toList();
        int list = 0;
        for (int element : missing) {
            while (!lists.accepts(list, element)) {
                list = (list + 1) % lists.listCount();
            }
            longer.get(list).add(element);
            list = (list + 1) % lists.listCount();
        }
        for (list = 0; list < lists.listCount() && missing.length > 0; list++) {
            scorer.set(list, longer.get(list).build().toArray());
        }
        return Arrays.stream(missing).mapToObj(lists.elements()::get).toList();
    }

    private static List<Decision> dealValues(Scorer scorer, Decisions decisions, boolean isNeeded) {
        var grace = scorer.budget().grace();
        int count = 0;
        var dealt = decisions.free().stream()
                .filter(decision -> decision.isMissing() && !decision.values().isEmpty())
                .toList();
        long turn = -1;
        long rest = 0;
        Object entity = null;
        for (var decision : dealt) {
            rest = decision.entity() == entity ? rest : ++turn;
            entity = decision.entity();
            int size = decision.values().size();
            // An entity's variables count like digits, each shifted by the turn so that all of them spread.
            scorer.set(decision, decision.values().get((int) ((rest + (rest == turn ? 0 : turn)) % size)));
            rest /= size;
            if (++count % BETWEEN_SCORES == 0 && !isNeeded) {
                scorer.scoreEvenIfStopped();
                if (grace.isSpent()) {
                    for (int i = count - 1; i >= 0; i--) {
                        scorer.set(dealt.get(i), null);
                    }
                    return List.of();
                }
            }
        }
        return dealt;
    }
}
