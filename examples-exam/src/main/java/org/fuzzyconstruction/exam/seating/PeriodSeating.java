package org.fuzzyconstruction.exam.seating;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;

/**
 * Seats the exams of one period by ruin and recreate: a few exams leave their rooms and choose again in another order,
 * and the result stays if it is no worse. Where the seats suffice and no exam is choosy, every student gets one.
 */
final class PeriodSeating {
    private static final int ROUNDS_PER_EXAM = 60;
    private static final int MOST_ROOM_VISITS = 200_000;
    private static final int MOST_RUINED = 5;

    private final List<Room> rooms;
    private final List<Candidate> candidates;
    private final Floor floor;
    private final Random random = new Random(0);

    /** Those that have rooms take them first, then the choosy ones, then the largest. */
    PeriodSeating(Term term, Period period, List<Candidate> all) {
        rooms = term.rooms();
        floor = new Floor(term, period);
        candidates = all.stream()
                .filter(candidate -> candidate.size() > 0)
                .sorted(Comparator.comparing(
                                (Candidate candidate) -> candidate.start().isEmpty())
                        .thenComparing(candidate -> candidate.exam().rooms().isEmpty()
                                && !candidate.exam().isAlone())
                        .thenComparingInt(candidate -> -candidate.size()))
                .toList();
        for (var candidate : candidates) {
            var options = new Options(floor, candidate, rooms).all();
            floor.seat(candidate, candidate.start().isEmpty() ? cheapest(candidate, options) : options.get(0));
        }
    }

    /** Goes on only until every student has a seat. */
    boolean seatsAll() {
        improveWhile(floor::leavesStudentsOut);
        return !floor.leavesStudentsOut();
    }

    /** What {@link #seatsAll} achieves is kept, because both draw the same random numbers. */
    void improve() {
        improveWhile(() -> true);
    }

    List<Share> sharesOf(Candidate candidate) {
        return List.copyOf(floor.sharesOf(candidate));
    }

    private void improveWhile(BooleanSupplier isWanted) {
        int rounds = Math.min(
                ROUNDS_PER_EXAM * candidates.size(), MOST_ROOM_VISITS / (rooms.size() + candidates.size() + 1));
        for (int round = 0; round < rounds && isWanted.getAsBoolean(); round++) {
            ruinAndRecreate();
        }
    }

    private void ruinAndRecreate() {
        var ruined = random.ints(1 + random.nextInt(MOST_RUINED), 0, candidates.size())
                .distinct()
                .mapToObj(candidates::get)
                .toList();
        var before = ruined.stream().map(floor::sharesOf).toList();
        long costBefore = floor.cost();
        ruined.forEach(floor::unseat);
        for (var candidate : ruined) {
            var options = new Options(floor, candidate, rooms).all();
            floor.seat(
                    candidate,
                    random.nextInt(4) == 0
                            ? options.get(random.nextInt(options.size()))
                            : cheapest(candidate, options));
        }
        if (floor.cost() > costBefore) {
            ruined.forEach(floor::unseat);
            IntStream.range(0, ruined.size()).forEach(i -> floor.seat(ruined.get(i), before.get(i)));
        }
    }

    private List<Share> cheapest(Candidate candidate, List<List<Share>> options) {
        var cheapest = options.get(0);
        long leastPrice = Long.MAX_VALUE;
        for (var option : options) {
            long price = floor.price(candidate, option);
            cheapest = price < leastPrice ? option : cheapest;
            leastPrice = Math.min(price, leastPrice);
        }
        return cheapest;
    }
}
