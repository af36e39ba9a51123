package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The dates and starts that a timetable shows beside its period labels. They go stale in two ways. An edit by hand
 * changes the label of one row, and then the label is right. A period added to or taken from the term renumbers the
 * later ones, and then the time is right.
 */
final class WrittenTimes {
    private final Columns columns;
    private final List<Dates> readings;
    private final Set<LocalDateTime> starts = new HashSet<>();
    private final Map<String, LocalDateTime> startOfLabel = new HashMap<>();
    private final boolean areRenumbered;

    WrittenTimes(Term term, Columns columns, ReadOptions.@Nullable DateOrder order) {
        this.columns = columns;
        // A spreadsheet may have respelled the dates, so either order of day and month will do.
        readings = Arrays.stream(ReadOptions.DateOrder.values())
                .filter(candidate -> order == null || order == candidate)
                .map(candidate -> new Dates(candidate, List.of()))
                .toList();
        term.periods().stream().map(Period::start).filter(Objects::nonNull).forEach(starts::add);
        var rowsAt = new HashMap<String, Map<LocalDateTime, Integer>>();
        var labelsAt = new HashMap<LocalDateTime, Set<String>>();
        for (var row : term.hasDates() ? columns.table().sample() : List.<Row>of()) {
            timesOf(row).stream().max(Comparator.comparing(starts::contains)).ifPresent(time -> {
                rowsAt.computeIfAbsent(label(columns, row), key -> new LinkedHashMap<>())
                        .merge(time, 1, Integer::sum);
                labelsAt.computeIfAbsent(time, key -> new HashSet<>()).add(label(columns, row));
            });
        }
        rowsAt.remove("");
        rowsAt.forEach((label, times) -> startOfLabel.put(
                label,
                Collections.max(times.entrySet(), Map.Entry.comparingByValue()).getKey()));
        var now = term.periods().stream().collect(toMap(Period::label, period -> Optional.ofNullable(period.start())));
        var shifted = startOfLabel.entrySet().stream()
                .filter(entry -> !Optional.of(entry.getValue()).equals(now.get(entry.getKey())))
                .filter(entry -> rowsAt.getOrDefault(entry.getKey(), Map.of()).size() == 1
                        && labelsAt.getOrDefault(entry.getValue(), Set.of()).size() == 1)
                .toList();
        // A lost last label, or several whole periods that all moved the same way, is no edit by hand.
        boolean isLabelLost = shifted.stream().anyMatch(entry -> !now.containsKey(entry.getKey()));
        long directions = shifted.stream()
                .map(entry -> now.getOrDefault(entry.getKey(), Optional.empty()).map(entry.getValue()::isBefore))
                .distinct()
                .count();
        boolean areTimesKept = shifted.stream().anyMatch(entry -> starts.contains(entry.getValue()));
        boolean isTimeLost = shifted.stream().anyMatch(entry -> !starts.contains(entry.getValue()));
        areRenumbered = (isLabelLost && isTimeLost) || (shifted.size() > 1 && directions == 1 && areTimesKept);
    }

    static String label(Columns columns, Row row) {
        return FormulaGuard.restore(columns.text(Heading.PERIOD, row));
    }

    boolean areRenumbered() {
        return areRenumbered;
    }

    /** The time that most rows with this label show. */
    Optional<LocalDateTime> startOf(String label) {
        return Optional.ofNullable(startOfLabel.get(label));
    }

    boolean contradict(Period period, Row row) {
        return period.start() != null
                && !timesOf(row).isEmpty()
                && !timesOf(row).contains(period.start());
    }

    private List<LocalDateTime> timesOf(Row row) {
        return Quantities.time(columns.text(Heading.START, row)).stream()
                .flatMap(time -> readings.stream()
                        .flatMap(dates -> dates.parse(columns.text(Heading.DATE, row), row).stream())
                        .map(time::atDate))
                .toList();
    }
}
