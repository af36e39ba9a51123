package org.fuzzyconstruction.exam.input;

import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;

/** Tells from the label, the date and the start in a timetable's row where its exam is, and where it was published. */
interface RowPeriods {
    /** Either is empty for no period, and may be one that the term does not have. */
    record Placing(Optional<Period> now, Optional<Period> published) {
        static Placing unedited(Optional<Period> period) {
            return new Placing(period, period);
        }
    }

    Placing of(Row row);

    static RowPeriods in(Columns columns, Term term, ReadOptions.@Nullable DateOrder order) {
        var times = new WrittenTimes(term.periods(), columns, order);
        var names = new PeriodNames(term.periods(), new Dates(order, List.of()));
        if (columns.fills(Heading.PUBLISHED)) {
            return new EditsCount(term, columns, times, names);
        }
        if (columns.fills(Heading.PERIOD) || !columns.fills(Heading.DATE)) {
            return new LabelsCount(term, columns, times, names);
        }
        return row -> Placing.unedited(times.required(row).map(start -> Period.written("", start)));
    }

    static String label(Columns columns, Row row) {
        return FormulaGuard.restore(columns.text(Heading.PERIOD, row));
    }
}
