package org.fuzzyconstruction.exam.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.check.StudentChange;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.StudentRow;

/** Who must be told of a revision, and what. */
final class ChangeList {
    private static final List<String> COLUMNS = List.of(
            "student",
            "exam",
            "old date",
            "old start",
            "old room",
            "new date",
            "new start",
            "new room",
            "old period",
            "new period",
            "change",
            "name",
            "old end",
            "new end",
            "old seat",
            "new seat",
            "old building",
            "new building");

    private ChangeList() {}

    static Listing of(List<StudentChange> changes) {
        return new Listing("Changes", COLUMNS, () -> changes.stream().map(ChangeList::row));
    }

    private static List<Object> row(StudentChange change) {
        var before = change.before();
        var now = change.now();
        var row = new ArrayList<Object>(
                List.of(change.latest().student(), change.latest().exam()));
        for (var side : List.of(before, now)) {
            var period = side.flatMap(StudentRow::period);
            row.addAll(List.of(Listing.date(period), Listing.start(period), Listing.cell(side.map(StudentRow::room))));
        }
        Consumer<Function<StudentRow, Optional<?>>> addBoth =
                detail -> Stream.of(before, now).forEach(side -> row.add(Listing.cell(side.flatMap(detail))));
        addBoth.accept(side -> side.period().map(Period::label));
        row.addAll(List.of(change.kind().toString(), change.latest().name()));
        addBoth.accept(StudentRow::end);
        addBoth.accept(side -> Optional.of(side.seat()).filter(seat -> seat > 0));
        addBoth.accept(side -> Optional.of(side.building()));
        return row;
    }
}
