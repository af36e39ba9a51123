package org.fuzzyconstruction.exam.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.exam.domain.AbstractBooking;
import org.fuzzyconstruction.exam.domain.HardRule;
import org.fuzzyconstruction.exam.domain.Rulebook;
import org.fuzzyconstruction.exam.domain.Slot;
import org.fuzzyconstruction.exam.domain.Timetable;

/** What the hard rules state among bookings, listed by booking. */
final class RuleIndex {
    private final List<List<Pair>> pairs;
    private final List<List<Quota>> quotas;

    /**
     * A rule between a booking and another.
     *
     * @param holds takes the booking's slot, then the other's
     * @param students how many they share, if the rule is a conflict; otherwise zero
     */
    record Pair(HardRule rule, AbstractBooking other, BiPredicate<Slot, Slot> holds, int students) {}

    /** At most so many of the members are within any one of the sets of slots. */
    record Quota(
            HardRule rule, int count, Collection<AbstractBooking> members, List<? extends Collection<Slot>> slotSets) {}

    RuleIndex(Timetable timetable) {
        var bookings = timetable.allBookings();
        pairs = Stream.<List<Pair>>generate(ArrayList::new)
                .limit(bookings.size())
                .toList();
        quotas = Stream.<List<Quota>>generate(ArrayList::new)
                .limit(bookings.size())
                .toList();
        for (var rule : Rulebook.of(timetable.term()).hardRules()) {
            var listener = new Listener(rule);
            rule.conflicts(timetable, bookings, listener);
            rule.relations(timetable, bookings, listener);
        }
    }

    List<Pair> pairsOf(AbstractBooking booking) {
        return pairs.get(booking.getId());
    }

    List<Quota> quotasOf(AbstractBooking booking) {
        return quotas.get(booking.getId());
    }

    private final class Listener
            implements ConflictModel.Conflicts<AbstractBooking>, ConflictModel.Relations<AbstractBooking, Slot> {
        private final HardRule rule;

        Listener(HardRule rule) {
            this.rule = rule;
        }

        @Override
        public void add(AbstractBooking a, AbstractBooking b, int weight) {
            addBothWays(a, b, (own, other) -> own != other, weight);
        }

        @Override
        public void together(AbstractBooking a, AbstractBooking b) {
            addBothWays(a, b, (own, other) -> own == other, 0);
        }

        @Override
        public void apart(AbstractBooking a, AbstractBooking b) {
            add(a, b, 0);
        }

        @Override
        public void after(AbstractBooking later, AbstractBooking earlier) {
            pairsOf(later).add(new Pair(rule, earlier, (own, other) -> own.index() > other.index(), 0));
            pairsOf(earlier).add(new Pair(rule, later, (own, other) -> own.index() < other.index(), 0));
        }

        @Override
        public void atMost(int count, Collection<AbstractBooking> members, List<? extends Collection<Slot>> slotSets) {
            var quota = new Quota(rule, count, members, slotSets);
            members.forEach(member -> quotasOf(member).add(quota));
        }

        private void addBothWays(AbstractBooking a, AbstractBooking b, BiPredicate<Slot, Slot> holds, int students) {
            pairsOf(a).add(new Pair(rule, b, holds, students));
            pairsOf(b).add(new Pair(rule, a, holds, students));
        }
    }
}
