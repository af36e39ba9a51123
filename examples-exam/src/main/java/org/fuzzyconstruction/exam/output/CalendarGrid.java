package org.fuzzyconstruction.exam.output;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;

/** The report's grid: a row for each day, and a column for each start time. Without dates, a row for each period. */
final class CalendarGrid {

    /** With more start times than this, columns go by the order within the day instead. */
    private static final int MOST_COLUMNS = 5;

    private static final int MOST_ROOMS_NAMED = 3;

    private final Term term;
    private final List<List<Integer>> examsByPeriod;
    private final int[] sizes;
    private final List<String> times;
    private final long mostSeatsUsed;

    CalendarGrid(Schedule schedule) {

        term = schedule.term();
        examsByPeriod = schedule.examsByPeriod();
        sizes = term.seatsNeeded();
        times = term.periods().stream()
                .map(Period::timeText)
                .distinct()
                .sorted()
                .toList();
        mostSeatsUsed = term.periods().stream().mapToLong(this::seatsUsed).max().orElse(0);
    }

    List<Map<String, Object>> days() {
        var byDay = term.periods().stream().collect(groupingBy(Period::day, TreeMap::new, Collectors.toList()));
        int columns = hasColumnForEachTime()
                ? times.size()
                : byDay.values().stream().mapToInt(List::size).max().orElse(1);
        return byDay.entrySet().stream()
                .map(day -> Map.<String, Object>of(
                        "name", Times.dayText(day.getValue().get(0)),
                        "followsGap", !day.getKey().equals(byDay.firstKey()) && !byDay.containsKey(day.getKey() - 1),
                        "cells", cells(day.getValue(), columns)))
                .toList();
    }

    /** An empty map where the day has no period. */
    private List<Map<String, Object>> cells(List<Period> periods, int columns) {
        var cells = new ArrayList<>(Collections.nCopies(columns, Map.<String, Object>of()));
        for (int i = 0; i < periods.size(); i++) {
            var period = periods.get(i);
            cells.set(hasColumnForEachTime() ? times.indexOf(period.timeText()) : i, cell(period));
        }
        return cells;
    }

    private Map<String, Object> cell(Period period) {
        long open = term.rooms().isEmpty() ? mostSeatsUsed : term.seatsIn(period);
        return Map.of(
                "label", Times.periodText(period),
                "time", period.timeText(),
                "seats", seatsUsed(period),
                "openSeats", open,
                "percent", Math.min(100, 100 * seatsUsed(period) / Math.max(1, open)),
                "unavailable",
                        Phrases.some(
                                term.rooms().stream()
                                        .filter(room -> !room.isOpenIn(period))
                                        .map(Room::name)
                                        .toList(),
                                MOST_ROOMS_NAMED),
                "exams",
                        examsByPeriod.get(period.index()).stream()
                                .map(term.exams()::get)
                                .sorted(Comparator.comparing(Exam::code))
                                .map(exam -> Map.of(
                                        "code",
                                        exam.code(),
                                        "title",
                                        exam.title(),
                                        "length",
                                        Times.lengthText(exam.minutes())))
                                .toList());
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
