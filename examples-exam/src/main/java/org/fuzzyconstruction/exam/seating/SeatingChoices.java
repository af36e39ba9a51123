package org.fuzzyconstruction.exam.seating;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Share;

/** The sensible ways to seat one exam in the rooms as they stand. */
final class SeatingChoices {
    private final RoomOccupancy occupancy;
    private final ExamToSeat toSeat;
    private final List<Room> rooms;

    /** The rooms with seats for it, those with most first. */
    private final List<Integer> open;

    SeatingChoices(RoomOccupancy occupancy, ExamToSeat toSeat, List<Room> rooms) {
        this.occupancy = occupancy;
        this.toSeat = toSeat;
        this.rooms = rooms;
        open = IntStream.range(0, rooms.size())
                .filter(room -> seats(room) > 0)
                .boxed()
                .sorted(Comparator.comparingInt((Integer room) -> -seats(room))
                        .thenComparing(room -> rooms.get(room).name()))
                .toList();
    }

    /** Never none, though the best may leave students without seats. Of those in one room, the tightest come first. */
    List<List<Share>> all() {
        var options = new ArrayList<List<Share>>();
        if (!toSeat.start().isEmpty()) {
            options.add(nearStart());
        }
        for (int i = open.size() - 1; i >= 0; i--) {
            if (seats(open.get(i)) >= toSeat.size()) {
                options.add(List.of(new Share(open.get(i), toSeat.size())));
            }
        }
        if (open.isEmpty() || seats(open.get(0)) < toSeat.size()) {
            options.add(split(toSeat.size(), open));
            open.stream()
                    .collect(groupingBy(room -> rooms.get(room).building(), TreeMap::new, toList()))
                    .values()
                    .forEach(ofBuilding -> options.add(split(toSeat.size(), ofBuilding)));
        }
        return options;
    }

    /** Its rooms with the numbers that it starts from, as far as they can take those. */
    List<Share> withinStart() {
        return sharesOf(countsWithinStart()).toList();
    }

    private int[] countsWithinStart() {
        var start = toSeat.start();
        var counts = new int[start.size()];
        int left = toSeat.size();
        for (int i = 0; i < counts.length; i++) {
            counts[i] = Math.min(
                    left, Math.min(start.get(i).students(), seats(start.get(i).room())));
            left -= counts[i];
        }
        return counts;
    }

    private Stream<Share> sharesOf(int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToObj(i -> new Share(toSeat.start().get(i).room(), counts[i]));
    }

    /** Its rooms keep their numbers as far as they can. The last ones take any more, and then further rooms do. */
    private List<Share> nearStart() {
        var start = toSeat.start();
        int[] counts = countsWithinStart();
        int left = toSeat.size() - Arrays.stream(counts).sum();
        for (int i = counts.length - 1; i >= 0; i--) {
            int more = Math.min(left, seats(start.get(i).room()) - counts[i]);
            counts[i] += more;
            left -= more;
        }
        var others = open.stream()
                .filter(room -> start.stream().noneMatch(share -> share.room() == room))
                .toList();
        String building = rooms.get(start.get(0).room()).building();
        var nearby = others.stream()
                .filter(room -> rooms.get(room).building().equals(building))
                .toList();
        return Stream.concat(
                        sharesOf(counts),
                        split(left, nearby.stream().mapToLong(this::seats).sum() >= left ? nearby : others).stream())
                .toList();
    }

    /** Fills the emptiest rooms until the rest fits into one, which takes the fewest. */
    private List<Share> split(int students, List<Integer> mostSeatsFirst) {
        var shares = new ArrayList<Share>();
        int left = students;
        for (int next = 0; left > 0 && next < mostSeatsFirst.size(); next++) {
            int tightest = next;
            while (tightest + 1 < mostSeatsFirst.size() && seats(mostSeatsFirst.get(tightest + 1)) >= left) {
                tightest++;
            }
            int room = mostSeatsFirst.get(tightest);
            shares.add(new Share(room, Math.min(left, seats(room))));
            left -= Math.min(left, seats(room));
        }
        return shares;
    }

    private int seats(int room) {
        return occupancy.seatsFor(toSeat, room);
    }
}
