package org.fuzzyconstruction.exam.output;

import static java.util.stream.Collectors.groupingBy;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;

/** The report's grid: a row for each day, and a column for each start time. Without dates, a row for each period. */
final class Calendar {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);

    /** With more start times than this, columns go by the order within the day instead. */
    private static final int MOST_COLUMNS = 5;

    private final Term term;
    private final List<List<Integer>> examsByPeriod;
    private final int[] sizes;
    private final List<String> times;
    private final long fullSeats;

    Calendar(Schedule schedule) {

        term = schedule.term();
        examsByPeriod = schedule.examsByPeriod();
        sizes = term.examSizes();
        times = term.periods().stream()
                .map(Period::timeText)
                .distinct()
                .sorted()
                .toList();
        fullSeats = term.rooms().isEmpty()
                ? term.periods().stream().mapToLong(this::seatsUsed).max().orElse(0)
                : term.seats();
    }

    List<Map<String, Object>> days() {
        var byDay = term.periods().stream().collect(groupingBy(Period::day, TreeMap::new, Collectors.toList()));
        int columns = hasColumnForEachTime()
                ? times.size()
                : byDay.values().stream().mapToInt(List::size).max().orElse(1);
        return byDay.entrySet().stream()
                .map(day -> Map.<String, Object>of(
                        "name", name(day.getValue().get(0)),
                        "followsGap", !day.getKey().equals(byDay.firstKey()) && !byDay.containsKey(day.getKey() - 1),
                        "cells", cells(day.getValue(), columns)))
                .toList();
    }

    private static String name(Period period) {
        if (period.dayNumber() > 0) {
            return "Day " + period.dayNumber();
        }
        return period.start() == null ? "Period " + period.label() : DAY.format(period.start());
    }

    /** An empty map where the day has no period. */
    private List<Map<String, Object>> cells(List<Period> periods, int columns) {
        var cells = new ArrayList<>(Collections.nCopies(columns, Map.<String, Object>of()));
        for (int i = 0; i < periods.size(); i++) {
            var period = periods.get(i);
            cells.set(
                    hasColumnForEachTime() ? times.indexOf(period.timeText()) : i,
                    Map.of(
                            "label", period.label(),
                            "time", period.timeText(),
                            "seats", seatsUsed(period),
                            "percent", 100 * seatsUsed(period) / Math.max(1, fullSeats),
                            "exams",
                                    examsByPeriod.get(period.index()).stream()
                                            .map(term.exams()::get)
                                            .sorted(Comparator.comparing(Exam::code))
                                            .map(exam -> Map.of("code", exam.code(), "title", exam.title()))
                                            .toList()));
        }
        return cells;
    }

    private boolean hasColumnForEachTime() {
        return term.hasDates() && times.size() <= MOST_COLUMNS;
    }

    private long seatsUsed(Period period) {
        return examsByPeriod.get(period.index()).stream()
                .mapToLong(exam -> sizes[exam])
                .sum();
    }
}
