package org.fuzzyconstruction.exam.input;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Term;

/**
 * For a timetable that does not say what was published. Its dates go stale in two ways. An edit by hand changes the label
 * of one row, and then the label is right. A period added to or taken from the term renumbers the later ones, and then the
 * time is right.
 */
final class LabelsCount implements RowPeriods {
    private final Term term;
    private final Columns columns;
    private final WrittenTimes times;
    private final PeriodNames names;

    /** The time that most rows with the label show. */
    private final Map<String, LocalDateTime> startOfLabel = new HashMap<>();

    private final Set<String> warned = new HashSet<>();
    private final boolean areRenumbered;

    LabelsCount(Term term, Columns columns, WrittenTimes times, PeriodNames names) {
        this.term = term;
        this.columns = columns;
        this.times = times;
        this.names = names;
        var rowsAt = new HashMap<String, Map<LocalDateTime, Integer>>();
        var labelsAt = new HashMap<LocalDateTime, Set<String>>();
        for (var row : term.hasDates() ? columns.table().sample() : List.<Row>of()) {
            String label = RowPeriods.label(columns, row);
            times.of(row).ifPresent(time -> {
                rowsAt.computeIfAbsent(label, key -> new LinkedHashMap<>()).merge(time, 1, Integer::sum);
                labelsAt.computeIfAbsent(time, key -> new HashSet<>()).add(label);
            });
        }
        rowsAt.remove("");
        rowsAt.forEach((label, counts) -> startOfLabel.put(
                label,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
        areRenumbered = areRenumbered(startOfLabel.entrySet().stream()
                .filter(entry -> rowsAt.getOrDefault(entry.getKey(), Map.of()).size() == 1
                        && labelsAt.getOrDefault(entry.getValue(), Set.of()).size() == 1)
                .toList());
        if (areRenumbered) {
            columns.table()
                    .warn(
                            "the periods seem to have changed since it was written, so exams were matched by date and start."
                                    + " If you edited their periods instead, give --column timetable.date=none");
        }
    }

    /** A lost last label, or several whole periods that all moved the same way, is no edit by hand. */
    private boolean areRenumbered(List<Map.Entry<String, LocalDateTime>> wholePeriods) {
        var now = term.periods().stream()
                .collect(Collectors.toMap(Period::label, period -> Optional.ofNullable(period.start())));
        var shifted = wholePeriods.stream()
                .filter(entry -> !Optional.of(entry.getValue()).equals(now.get(entry.getKey())))
                .toList();
        boolean isLabelLost = shifted.stream().anyMatch(entry -> !now.containsKey(entry.getKey()));
        long directions = shifted.stream()
                .flatMap(entry ->
                        now.getOrDefault(entry.getKey(), Optional.empty()).map(entry.getValue()::isBefore).stream())
                .distinct()
                .count();
        long timesKept = shifted.stream()
                .filter(entry -> now.containsValue(Optional.of(entry.getValue())))
                .count();
        return (isLabelLost && timesKept < shifted.size()) || (shifted.size() > 1 && directions <= 1 && timesKept > 0);
    }

    @Override
    public Placing of(Row row) {
        String label = RowPeriods.label(columns, row);
        if (areRenumbered && startOfLabel.containsKey(label)) {
            return placing(Optional.of(Period.written(label, startOfLabel.get(label))), row);
        }
        return placing(
                Optional.of(label)
                        .filter(text -> !text.isEmpty())
                        .map(text -> term.periods().get(names.one(text, row))),
                row);
    }

    private Placing placing(Optional<Period> now, Row row) {
        var time = times.of(row).filter(start -> term.hasDates());
        if (time.isEmpty() || time.equals(now.map(Period::start))) {
            return Placing.unedited(now);
        }
        var published = Period.written("", time.get());
        String code = columns.text(Heading.EXAM, row);
        if (warned.add(code)) {
            columns.table()
                    .warn(
                            "line %d gives %s the date and start %s, but %s, and the period counts. To go by the dates, give --column timetable.period=none"
                                    .formatted(
                                            row.line(),
                                            code,
                                            published,
                                            now.map(Period::toString).orElse("no period")));
        }
        return new Placing(now, Optional.of(published));
    }
}
