package org.fuzzyconstruction.exam.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.table.Workbook;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Period;

/** Finds the lists that were published with a timetable: among the sheets of its workbook, or else in the files beside it. */
final class OwnLists {
    private final Path timetable;
    private final Function<Path, Stream<OwnList>> open;
    private final List<OwnList> sheets;

    OwnLists(Path timetable, List<Period> periods, ReadOptions options, Notes notes) {
        this.timetable = timetable;
        open = file -> {
            try {
                return new Tables(options, notes)
                        .tablesIn(file, false).stream().map(table -> new OwnList(table, periods, options));
            } catch (BadInputException e) {
                notes.warn(file, "not used, because it cannot be read (" + e.getMessage() + ")");
                return Stream.empty();
            }
        };
        sheets = Workbook.isZip(timetable) ? open.apply(timetable).toList() : List.of();
    }

    /** Several, if it was too long for one sheet. */
    List<OwnList> students() {
        return find("Students", "timetable-students.csv", "student", "exam", "period", "date", "start");
    }

    List<OwnList> rooms() {
        return find("Rooms", "timetable-rooms.csv", "room", "exam", "period", "date", "start", "students");
    }

    List<OwnList> events() {
        return sheets("Calendar", "exam", "identifier", "date", "start", "status");
    }

    Optional<Path> beside(String fileName) {
        return Optional.of(timetable.resolveSibling(fileName)).filter(Files::isRegularFile);
    }

    private List<OwnList> find(String sheetName, String fileName, String... headings) {
        var found = sheets(sheetName, headings);
        return found.isEmpty()
                ? beside(fileName).stream()
                        .flatMap(open)
                        .filter(list -> list.has(headings))
                        .toList()
                : found;
    }

    private List<OwnList> sheets(String name, String... headings) {
        return sheets.stream()
                .filter(sheet -> sheet.name().matches(name + "( \\d+)?") && sheet.has(headings))
                .toList();
    }
}
