package org.fuzzyconstruction.exam.input;

import java.util.LinkedHashMap;
import java.util.List;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Room;

/** Reads the rooms. */
final class RoomTable {
    private RoomTable() {}

    static List<Room> read(Columns columns) {
        var rooms = new LinkedHashMap<String, Room>();
        var repeated = new Tally();
        columns.forEachRow(row -> {
            var room =
                    new Room(columns.name(Heading.ROOM, row), Quantities.seats(columns.text(Heading.SEATS, row), row));
            Columns.checkNoSum(room.name(), row);
            var earlier = rooms.putIfAbsent(room.name(), room);
            if (room.equals(earlier)) {
                repeated.add(row);
            } else if (earlier != null) {
                throw row.fault(
                        "the room (%s) has %d seats here and %d above. Keep one row.",
                        room.name(), room.seats(), earlier.seats());
            }
            Limit.ROOMS.check(rooms.size(), row);
        });
        columns.report(repeated, "passed over %s that repeated a room");
        if (rooms.isEmpty()) {
            throw new BadInputException(
                    "%s: there are no rooms. Add a row for each, or leave the table out.", columns.tableName());
        }
        return List.copyOf(rooms.values());
    }
}
