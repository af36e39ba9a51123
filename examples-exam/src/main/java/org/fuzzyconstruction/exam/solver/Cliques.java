package org.fuzzyconstruction.exam.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.domain.AbstractBooking;

/** Looks, greedily, for many exams that all clash with one another. */
final class Cliques {
    private static final int MOST_BOOKINGS = 3000;
    private static final int STARTS = 300;

    private final List<AbstractBooking> bookings;
    private final List<BitSet> neighbours = new ArrayList<>();

    /** Only the bookings with most neighbours take part. */
    Cliques(ObstacleFinder finder) {
        var all = finder.timetable().allBookings();
        bookings = all.stream()
                .sorted(AbstractBooking.BY_DIFFICULTY.reversed())
                .limit(MOST_BOOKINGS)
                .toList();
        int[] places = new int[all.size()];
        Arrays.fill(places, -1);
        for (int place = 0; place < bookings.size(); place++) {
            places[bookings.get(place).getId()] = place;
        }
        for (var booking : bookings) {
            neighbours.add(finder.neighbours(booking).stream()
                    .mapToInt(neighbour -> places[neighbour.getId()])
                    .filter(place -> place >= 0)
                    .collect(BitSet::new, BitSet::set, BitSet::or));
        }
    }

    List<AbstractBooking> largest() {
        return IntStream.range(0, Math.min(STARTS, bookings.size()))
                .mapToObj(this::around)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** Always adds the candidate that keeps most of the others. */
    private List<AbstractBooking> around(int start) {
        var clique = new ArrayList<>(List.of(bookings.get(start)));
        var candidates = neighbours.get(start);
        while (!candidates.isEmpty()) {
            int next = keepingMost(candidates);
            clique.add(bookings.get(next));
            candidates = kept(candidates, next);
        }
        return clique;
    }

    private int keepingMost(BitSet candidates) {
        int best = -1;
        int mostKept = -1;
        for (int candidate : candidates.stream().toArray()) {
            int kept = kept(candidates, candidate).cardinality();
            if (kept > mostKept) {
                best = candidate;
                mostKept = kept;
            }
        }
        return best;
    }

    private BitSet kept(BitSet candidates, int added) {
        var kept = (BitSet) candidates.clone();
        kept.and(neighbours.get(added));
        return kept;
    }
}
