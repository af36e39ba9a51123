package org.fuzzyconstruction.exam.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Phrases;

/** The lengths and ends in a timetable that this program wrote. Those come from the exams, so an edit of them cannot count. */
final class WrittenLengths {
    private final HeadedTable table;
    private final List<Integer> minutes;
    private final List<Integer> ends;
    private final Set<String> differing = new LinkedHashSet<>();

    WrittenLengths(Columns columns) {
        table = columns.table();
        boolean isOwn = columns.has(Heading.PUBLISHED);
        minutes = isOwn ? table.columnsHeaded(Heading.MINUTES) : List.of();
        ends = isOwn ? table.columnsHeaded(Heading.END) : List.of();
    }

    /** The end may be that of the published period, or have been moved along with the start. */
    void check(Exam exam, RowPeriods.Placing placing, Row row) {
        var possibleEnds = Stream.concat(placing.now().stream(), placing.published().stream())
                .flatMap(period -> Stream.ofNullable(period.start()))
                .map(start -> start.toLocalTime().plusMinutes(exam.minutes()))
                .toList();
        boolean isOtherLength =
                row.joined(minutes).matches("\\d{1,4}") && Integer.parseInt(row.joined(minutes)) != exam.minutes();
        if (isOtherLength
                || Quantities.time(row.joined(ends))
                        .filter(end -> !possibleEnds.isEmpty() && !possibleEnds.contains(end))
                        .isPresent()) {
            differing.add(exam.code());
        }
    }

    /** Returns the codes of the exams that it warns of. */
    Set<String> warn() {
        if (!differing.isEmpty()) {
            table.warn(
                    "these exams have another length or end here than the table of exams gives them, and that table counts: %s"
                            .formatted(Phrases.some(differing, 10)));
        }
        return differing;
    }
}
