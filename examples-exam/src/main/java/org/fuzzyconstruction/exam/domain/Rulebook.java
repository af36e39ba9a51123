package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.exam.term.Relation;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Term;

/** The rules of each kind of term, and what they say when taken together. */
public enum Rulebook {
    /** Exams may be split over rooms, so the solver chooses only periods. */
    PERIODS(new SeatsRule(), new SuitableRoomsRule(), ProximityRule.total()),

    /** Each exam takes one room. Proximity is scored in the parts that ITC2007 reports. */
    PERIODS_AND_ROOMS(
            new RoomSeatsRule(),
            new ExclusiveRoomRule(),
            new AllowedRoomRule(),
            ProximityRule.part("Two in a row", Proximity.IN_A_ROW),
            ProximityRule.part("Two in a day", Proximity.SAME_DAY),
            ProximityRule.part("Successive days", Proximity.NEXT_DAY),
            ProximityRule.part("Period spread", Proximity.SPREAD),
            new MixedDurationsRule(),
            new RoomPenaltyRule());

    private final List<Rule> rules;
    private final List<HardRule> hardRules;
    private final List<SoftRule> softRules;

    Rulebook(Rule... own) {
        var shared = Stream.of(
                new UnsuitablePeriodRule(),
                new ClashRule(),
                new RelationRule(Relation.Kind.AFTER),
                new RelationRule(Relation.Kind.APART),
                new RelationRule(Relation.Kind.TOGETHER),
                new DailyLimitRule(),
                new MovedExamRule(),
                PeriodCostRule.frontLoad(),
                PeriodCostRule.penalty());
        rules = Stream.<Rule>concat(shared, Stream.of(own)).toList();
        hardRules = only(HardRule.class);
        softRules = only(SoftRule.class);
    }

    private <R> List<R> only(Class<R> kind) {
        return rules.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static Rulebook of(Term term) {
        return term.rules().isOneRoomEach() ? PERIODS_AND_ROOMS : PERIODS;
    }

    public List<HardRule> hardRules() {
        return hardRules;
    }

    Constraint[] constraints(ConstraintFactory factory) {
        return rules.stream().map(rule -> rule.constraint(factory)).toArray(Constraint[]::new);
    }

    <B extends AbstractBooking> void conflicts(
            Timetable timetable, List<B> bookings, ConflictModel.Conflicts<B> conflicts) {
        hardRules.forEach(rule -> rule.conflicts(timetable, bookings, conflicts));
    }

    <B extends AbstractBooking> void relations(
            Timetable timetable, List<B> bookings, ConflictModel.Relations<B, Slot> relations) {
        hardRules.forEach(rule -> rule.relations(timetable, bookings, relations));
    }

    boolean allows(AbstractBooking booking, Slot slot) {
        for (var rule : hardRules) {
            if (!rule.allows(booking, slot)) {
                return false;
            }
        }
        return true;
    }

    public boolean allowsRoom(AbstractBooking booking, Room room) {
        return hardRules.stream().allMatch(rule -> rule.allowsRoom(booking, room));
    }

    long capacity(Slot slot) {
        return hardRules.stream().mapToLong(rule -> rule.capacity(slot)).min().orElseThrow();
    }

    long roomCapacity(Slot slot, Room room) {
        return hardRules.stream()
                .mapToLong(rule -> rule.roomCapacity(slot, room))
                .min()
                .orElseThrow();
    }

    boolean isExclusive(AbstractBooking booking) {
        return hardRules.stream().anyMatch(rule -> rule.isExclusive(booking));
    }

    public int pairCost(Slot a, Slot b) {
        return sum(rule -> rule.pairCost(a, b));
    }

    public int periodCost(AbstractBooking booking, Slot slot) {
        return sum(rule -> rule.periodCost(booking, slot));
    }

    public int roomCost(AbstractBooking booking, Room room) {
        return sum(rule -> rule.roomCost(booking, room));
    }

    private int sum(ToIntFunction<SoftRule> cost) {
        int sum = 0;
        for (var rule : softRules) {
            sum += cost.applyAsInt(rule);
        }
        return sum;
    }
}
