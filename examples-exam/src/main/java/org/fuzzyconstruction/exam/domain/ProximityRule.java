package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/** A student's exams are far apart. */
record ProximityRule(String name, ToIntBiFunction<Slot, Slot> cost) implements SoftRule {
    /** One constraint scores faster than one for each part. */
    static ProximityRule total() {
        return new ProximityRule("Proximity", Slot::costTo);
    }

    static ProximityRule part(String name, Proximity part) {
        return new ProximityRule(name, (a, b) -> part.cost(a.period(), b.period(), a.term()));
    }

    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.inConflict(factory)
                .filter((left, conflict, right) -> costBetween(left.getSlot(), right.getSlot()) > 0)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT,
                        (left, conflict, right) ->
                                (long) conflict.students() * costBetween(left.getSlot(), right.getSlot()))
                .asConstraint(name);
    }

    private int costBetween(@Nullable Slot a, @Nullable Slot b) {
        return a == null || b == null ? 0 : pairCost(a, b);
    }

    /** Most pairs cost nothing in all, which is a mere look-up. */
    @Override
    public int pairCost(Slot a, Slot b) {
        return a.costTo(b) == 0 ? 0 : cost.applyAsInt(a, b);
    }
}
