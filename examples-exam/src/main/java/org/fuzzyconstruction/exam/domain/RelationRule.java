package org.fuzzyconstruction.exam.domain;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.List;
import java.util.function.BiConsumer;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.exam.term.Relation;

/** One exam is after another, in another period, or in the same period. */
record RelationRule(Relation.Kind kind) implements HardRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return factory.forEach(SittingRelation.class)
                .join(Bookings.withSlot(factory), equal(SittingRelation::left, AbstractBooking::getId))
                .join(Bookings.withSlot(factory), equal((relation, left) -> relation.right(), AbstractBooking::getId))
                .filter((relation, left, right) ->
                        relation.kind() == kind && !holds(Bookings.slotOf(left), Bookings.slotOf(right)))
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint(
                        switch (kind) {
                            case AFTER -> "After";
                            case APART -> "Apart";
                            case TOGETHER -> "Together";
                        });
    }

    private boolean holds(Slot left, Slot right) {
        return switch (kind) {
            case AFTER -> left.index() > right.index();
            case APART -> left != right;
            case TOGETHER -> left == right;
        };
    }

    @Override
    public <B extends AbstractBooking> void relations(
            Timetable timetable, List<B> bookings, ConflictModel.Relations<B, Slot> relations) {
        BiConsumer<B, B> state = switch (kind) {
            case AFTER -> relations::after;
            case APART -> relations::apart;
            case TOGETHER -> relations::together;
        };
        timetable.relations().stream()
                .filter(relation -> relation.kind() == kind)
                .forEach(relation -> state.accept(bookings.get(relation.left()), bookings.get(relation.right())));
    }

    @Override
    public String objection() {
        return switch (kind) {
            case AFTER -> "would break the required order of exams";
            case APART -> "would meet an exam that it must be apart from";
            case TOGETHER -> "would be apart from an exam that it must sit with";
        };
    }
}
