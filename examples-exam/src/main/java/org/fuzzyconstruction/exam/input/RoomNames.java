package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Share;

/** Finds the rooms that a cell names. */
final class RoomNames {
    private static final Pattern WITH_COUNT = Pattern.compile("(?s)(.+?) ?\\((\\d{1,9})\\)");

    private final List<Room> rooms;
    private final Codes names;
    private final List<String> buildingNames;
    private final Codes buildings;

    RoomNames(List<Room> rooms) {
        this.rooms = rooms;
        names = new Codes(rooms.stream().map(Room::name).toList());
        buildingNames = rooms.stream().map(Room::building).distinct().toList();
        buildings = new Codes(buildingNames);
    }

    /** The indices of all rooms in a list of rooms and buildings, or {@link Exam#NO_ROOM}. */
    Set<Integer> list(String cell, Row row) {
        if (roomOrBuilding(cell).isEmpty() && Vocabulary.lists("roomless.usual", cell)) {
            return Exam.NO_ROOM;
        }
        if (cell.isEmpty() || (roomOrBuilding(cell).isEmpty() && Values.isPlaceholder(cell))) {
            return Set.of();
        }
        return NameLists.split(cell, name -> !roomOrBuilding(name).isEmpty()).stream()
                .flatMap(name -> {
                    if (roomOrBuilding(name).isEmpty()) {
                        throw row.fault(
                                "the room or building (%s) is unknown. %s If the column is no rule, give --column exams.rooms=none.",
                                name, known());
                    }
                    return roomOrBuilding(name).stream();
                })
                .collect(toSet());
    }

    private List<Integer> roomOrBuilding(String name) {
        return names.find(name)
                .map(List::of)
                .orElseGet(() -> buildings
                        .find(name)
                        .map(buildingNames::get)
                        .map(building -> IntStream.range(0, rooms.size())
                                .filter(room -> rooms.get(room).building().equals(building))
                                .boxed()
                                .toList())
                        .orElse(List.of()));
    }

    /** Reads "Hall (120); Annexe (14)". A room without a number may be filled. A term without rooms takes no notice of any. */
    List<Notice.Seats> seats(String cell) {
        var students = new LinkedHashMap<String, Integer>();
        for (String entry : NameLists.split(
                rooms.isEmpty() ? "" : cell,
                text -> names.find(seatsIn(text).room()).isPresent())) {
            students.merge(seatsIn(entry).room(), seatsIn(entry).students(), Integer::sum);
        }
        return students.entrySet().stream()
                .map(entry -> new Notice.Seats(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Notice.Seats seatsIn(String entry) {
        var counted = WITH_COUNT.matcher(entry);
        if (counted.matches()
                && (names.find(counted.group(1)).isPresent()
                        || names.find(entry).isEmpty())) {
            return respelled(new Notice.Seats(counted.group(1), Integer.parseInt(counted.group(2))));
        }
        return respelled(new Notice.Seats(
                entry, names.find(entry).map(room -> rooms.get(room).seats()).orElse(0)));
    }

    /** With the room's name as the term spells it. */
    Notice.Seats respelled(Notice.Seats seats) {
        return names.find(seats.room())
                .map(room -> new Notice.Seats(rooms.get(room).name(), seats.students()))
                .orElse(seats);
    }

    Optional<Share> share(Notice.Seats seats) {
        return names.find(seats.room()).map(room -> new Share(room, seats.students()));
    }

    /** In those of its rooms that the term still has. */
    List<Share> sharesOf(Notice notice) {
        return notice.rooms().stream().flatMap(seats -> share(seats).stream()).toList();
    }

    String known() {
        return rooms.isEmpty()
                ? "There is no table of rooms."
                : "The rooms are %s."
                        .formatted(Phrases.some(rooms.stream().map(Room::name).toList(), 8));
    }
}
