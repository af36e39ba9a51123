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
    private final List<ExamToSeat> exams;
    private final RoomOccupancy occupancy;
    private final Random random = new Random(0);

    PeriodSeating(Term term, Period period, List<ExamToSeat> all) {
        this(term, period, List.of(), all);
    }

    /**
     * Students who know their rooms take them first, then the exams that have rooms, then the choosy ones, then the largest.
     *
     * @param settled these stay in their rooms, whether or not they fit
     */
    PeriodSeating(Term term, Period period, List<ExamToSeat> settled, List<ExamToSeat> all) {
        rooms = term.rooms();
        occupancy = new RoomOccupancy(term, period);
        settled.forEach(one -> occupancy.seat(one, one.start()));
        exams = all.stream()
                .filter(toSeat -> toSeat.size() > 0)
                .sorted(Comparator.comparing(ExamToSeat::claim)
                        .thenComparing(toSeat -> toSeat.start().isEmpty())
                        .thenComparing(toSeat -> toSeat.exam().rooms().isEmpty()
                                && !toSeat.exam().isAlone())
                        .thenComparingInt(toSeat -> -toSeat.size()))
                .toList();
        var published = exams.stream()
                .filter(toSeat -> toSeat.claim() == ExamToSeat.Claim.PUBLISHED)
                .toList();
        published.forEach(toSeat -> occupancy.seat(toSeat, new SeatingChoices(occupancy, toSeat, rooms).withinStart()));
        for (var toSeat : exams) {
            if (toSeat.claim() == ExamToSeat.Claim.PUBLISHED) {
                occupancy.unseat(toSeat);
            }
            var options = new SeatingChoices(occupancy, toSeat, rooms).all();
            occupancy.seat(toSeat, toSeat.start().isEmpty() ? cheapest(toSeat, options) : options.get(0));
        }
    }

    /** Goes on only until every student has a seat. */
    boolean seatsAll() {
        improveWhile(occupancy::leavesStudentsOut);
        return !occupancy.leavesStudentsOut();
    }

    /** What {@link #seatsAll} achieves is kept, because both draw the same random numbers. */
    void improve() {
        improveWhile(() -> true);
    }

    List<Share> sharesOf(ExamToSeat toSeat) {
        return List.copyOf(occupancy.sharesOf(toSeat));
    }

    private void improveWhile(BooleanSupplier isWanted) {
        int rounds = Math.min(ROUNDS_PER_EXAM * exams.size(), MOST_ROOM_VISITS / (rooms.size() + exams.size() + 1));
        for (int round = 0; round < rounds && isWanted.getAsBoolean(); round++) {
            ruinAndRecreate();
        }
    }

    private void ruinAndRecreate() {
        var ruined = random.ints(1 + random.nextInt(MOST_RUINED), 0, exams.size())
                .distinct()
                .mapToObj(exams::get)
                .toList();
        var before = ruined.stream().map(occupancy::sharesOf).toList();
        long costBefore = occupancy.cost();
        ruined.forEach(occupancy::unseat);
        for (var toSeat : ruined) {
            var options = new SeatingChoices(occupancy, toSeat, rooms).all();
            occupancy.seat(
                    toSeat,
                    random.nextInt(4) == 0 ? options.get(random.nextInt(options.size())) : cheapest(toSeat, options));
        }
        if (occupancy.cost() > costBefore) {
            ruined.forEach(occupancy::unseat);
            IntStream.range(0, ruined.size()).forEach(i -> occupancy.seat(ruined.get(i), before.get(i)));
        }
    }

    private List<Share> cheapest(ExamToSeat toSeat, List<List<Share>> options) {
        var cheapest = options.get(0);
        long leastPrice = Long.MAX_VALUE;
        for (var option : options) {
            long price = occupancy.price(toSeat, option);
            cheapest = price < leastPrice ? option : cheapest;
            leastPrice = Math.min(price, leastPrice);
        }
        return cheapest;
    }
}
