package org.fuzzyconstruction.internal.phase;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.jspecify.annotations.Nullable;

/**
 * After a stop, the variables not yet reached get values without a look at the score, so that local search can start.
 * But a queued {@code ProblemChange} looks like any other stop. So what was dealt is remembered for as long as the
 * solver lives, and its next construction takes those values back.
 */
final class BlindAssignment {

    /** Timefold works off changes only when it is asked for a score, so the clock shows their cost only then. */
    private static final int BETWEEN_SCORES = 1000;

    /** Entities without a planning id are told apart by their values, and by their order among equals. */
    private final Map<List<@Nullable Object>, List<Set<String>>> variablesByEntity = new HashMap<>();

    /**
     * Returns the decisions that it has made.
     *
     * @param isNeeded false if no search is going to start from the result. It then deals none, if all would keep a stop waiting
     */
    static List<Decision> deal(Scorer scorer, Decisions decisions, boolean isNeeded) {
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

    /** Replaces what is remembered. */
    void remember(Decisions decisions, List<Decision> dealt) {
        variablesByEntity.clear();
        if (dealt.isEmpty()) {
            return;
        }
        var isDealt = new HashSet<>(dealt);

        for (Object entity : decisions.entities()) {
            variablesByEntity
                    .computeIfAbsent(fingerprint(decisions, entity), key -> new ArrayList<>())
                    .add(decisions.of(entity).stream()
                            .filter(isDealt::contains)
                            .map(decision -> decision.variable().name())
                            .collect(toSet()));
        }
    }

    /** Clears what this solver dealt out and nothing has changed since. Returns whether there was any. */
    boolean takeBack(WorkingSolution working) {
        if (variablesByEntity.isEmpty()) {
            return false;
        }
        var decisions = new Decisions(working, true);
        var seen = new HashMap<List<@Nullable Object>, Integer>();
        var dealt = new ArrayList<Decision>();
        for (Object entity : decisions.entities()) {
            var fingerprint = fingerprint(decisions, entity);
            var equals = variablesByEntity.getOrDefault(fingerprint, List.of());
            int position = seen.merge(fingerprint, 1, Integer::sum) - 1;
            decisions.of(entity).stream()
                    .filter(decision -> position < equals.size()
                            && equals.get(position).contains(decision.variable().name()))
                    .forEach(dealt::add);
        }
        Collections.reverse(dealt);
        dealt.forEach(decision -> decision.set(null));
        return !dealt.isEmpty();
    }

    private static List<@Nullable Object> fingerprint(Decisions decisions, Object entity) {
        var working = decisions.working();
        var fingerprint = new ArrayList<@Nullable Object>(List.of(entity.getClass(), working.identityOf(entity)));
        for (var decision : decisions.of(entity)) {
            Object value = decision.get();
            fingerprint.add(value == null ? null : working.identityOf(value));
        }
        return fingerprint;
    }
}
