package org.fuzzyconstruction.internal.host;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An entity as the phase sees it: one variable plays the period, and the values of the others form numbered
 * combinations.
 *
 * @param slots the slots in the range of the period variable; shared between items, so never changed
 * @param otherRanges in step with {@code others}
 */
public record Item(
        Object entity,
        boolean isPinned,
        Variable period,
        BitSet slots,
        List<Variable> others,
        List<List<Object>> otherRanges) {

    public int combinationCount() {
        int count = 1;
        for (var range : otherRanges) {
            count = Math.multiplyExact(count, Math.max(1, range.size()));
        }
        return count;
    }

    /** Whether the solution counts as initialised with this entity left out. */
    public boolean mayStayUnassigned() {
        return period.allowsUnassigned() || others.stream().anyMatch(Variable::allowsUnassigned);
    }

    /** Whether Timefold would count the entity as initialised. */
    public boolean isInitialised() {
        return isPinned
                || variables().allMatch(variable -> variable.allowsUnassigned() || variable.get(entity) != null);
    }

    private Stream<Variable> variables() {
        return Stream.concat(Stream.of(period), others.stream());
    }

    public boolean isAssigned() {
        return period.get(entity) != null && others.stream().allMatch(other -> other.get(entity) != null);
    }

    /** The number of the other variables' present values. */
    public int combination() {
        int combination = 0;
        for (int i = others.size() - 1; i >= 0; i--) {
            var range = otherRanges.get(i);
            combination = combination * range.size()
                    + Math.max(0, range.indexOf(others.get(i).get(entity)));
        }
        return combination;
    }

    public void assign(@Nullable Object periodValue, int combination) {
        change(period, periodValue);
        for (int i = 0, rest = combination; i < others.size(); i++) {
            var range = otherRanges.get(i);
            if (!range.isEmpty()) {
                change(others.get(i), range.get(rest % range.size()));
                rest /= range.size();
            }
        }
    }

    public void unassign() {
        change(period, null);
        for (var other : others) {
            change(other, null);
        }
    }

    /** Clears just the variables that may be null in an initialised solution. */
    public void leaveOut() {
        variables().filter(Variable::allowsUnassigned).forEach(variable -> change(variable, null));
    }

    private void change(Variable variable, @Nullable Object value) {
        if (variable.get(entity) != value) {
            variable.set(entity, value);
        }
    }
}
