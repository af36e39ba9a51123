package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Tally;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Room;

/** Reads the rooms. Where one name occurs in several buildings, it gets the building's name before it. */
final class RoomTable {
    private final Columns columns;
    private final Map<List<String>, Row> rows = new LinkedHashMap<>();
    private final Map<String, String> buildings = new HashMap<>();
    private final Tally repeated = new Tally();

    private final PeriodNames periods;

    RoomTable(Columns columns, PeriodNames periods) {
        this.periods = periods;
        this.columns = columns;
    }

    List<Room> read() {
        columns.table().forEachRow(this::add);
        repeated.phrase("passed over %s that repeated a room").ifPresent(columns.table()::note);
        if (rows.isEmpty()) {
            throw columns.table().fault("there are no rooms. Add a row for each, or leave the table out.");
        }
        var buildingCounts = rows.keySet().stream().collect(groupingBy(key -> key.get(1), counting()));
        var names = new HashSet<String>();
        return rows.entrySet().stream()
                .map(entry -> {
                    var row = entry.getValue();
                    String own = entry.getKey().get(1);
                    String name = buildingCounts.getOrDefault(own, 0L) > 1
                            ? row.name(String.join(" ", entry.getKey()).strip())
                            : own;
                    if (!names.add(name)) {
                        throw row.fault("two rooms would be called (%s). Rename one.", name);
                    }
                    return new Room(
                            name,
                            seats(row),
                            columns.penalty(row),
                            row.name(entry.getKey().get(0)),
                            unavailable(row));
                })
                .toList();
    }

    private void add(Row row) {
        String name = columns.name(Heading.ROOM, row);
        HeadedTable.checkNoSum(name, row);
        int seats = seats(row);
        var earlier = rows.putIfAbsent(List.of(building(row), name), row);
        Limit.ROOMS.check(rows.size(), row);
        if (earlier == null) {
            return;
        }
        for (int column : columns.unused()) {
            if (!earlier.cell(column).equals(row.cell(column))) {
                throw row.fault(
                        "the room (%s) is on line %d too, with another value under %s. If that is its building, give"
                                + " --column rooms.building=%d. Otherwise keep one row.",
                        name, earlier.line(), columns.table().label(column), column + 1);
            }
        }
        if (seats(earlier) != seats) {
            throw row.fault("the room (%s) has %d seats here and %d above. Keep one row.", name, seats, seats(earlier));
        }
        if (columns.penalty(earlier) != columns.penalty(row)
                || !unavailable(earlier).equals(unavailable(row))) {
            throw row.fault(
                    "the room (%s) is described differently on line %d. Keep one row, and separate periods by ;",
                    name, earlier.line());
        }
        repeated.add(row);
    }

    /** As it was first spelled, or a rule that names the building would lose some of its rooms. */
    private String building(Row row) {
        String written = columns.filled(Heading.BUILDING, row);
        String key = Codes.loosely(
                Normalizer.normalize(written, Normalizer.Form.NFKC).replaceFirst("[.,]+$", ""));
        return buildings.computeIfAbsent(key, first -> written);
    }

    private Set<Integer> unavailable(Row row) {
        return periods.list(columns.filled(Heading.UNAVAILABLE, row), row);
    }

    private int seats(Row row) {
        return Quantities.seats(columns.text(Heading.SEATS, row), row);
    }
}
