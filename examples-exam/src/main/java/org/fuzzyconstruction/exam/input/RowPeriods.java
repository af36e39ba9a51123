package org.fuzzyconstruction.exam.input;

import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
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
        var labels = Values.of(columns.table().sample().stream().map(row -> label(columns, row)))
                .distinct();
        boolean hasTimes = term.hasDates()
                && columns.fills(Heading.DATE)
                && times.hasStart(columns.table().sample().get(0));
        if (labels.isEmpty()
                ? !columns.fills(Heading.DATE)
                : !hasTimes || labels.stream().anyMatch(label -> names.hasLabel(label) || Dates.isDate(label))) {
            return new LabelsCount(term, columns, times, names);
        }
        if (!labels.isEmpty()) {
            columns.table()
                    .warn("the dates and starts count, because no period is called (%s)"
                            .formatted(Phrases.some(labels, 3)));
        }
        return row -> Placing.unedited(times.required(row).map(start -> Period.written("", start)));
    }

    static String label(Columns columns, Row row) {
        return FormulaGuard.restore(columns.text(Heading.PERIOD, row));
    }
}
