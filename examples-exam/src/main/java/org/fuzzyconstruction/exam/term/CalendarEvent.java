package org.fuzzyconstruction.exam.term;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * An exam as calendars know it. A calendar may skip a revision, so an event is never dropped, and never changes its identifier.
 *
 * @param start of a cancelled one, the last that it had
 */
public record CalendarEvent(String code, String id, LocalDateTime start, boolean isCancelled) {
    /** Follows the code in the summary of a cancelled one. */
    public static final String CANCELLED = " (cancelled)";

    /** Leaves out the term's name, which is that of the input file and often changes with a revision. */
    public static String firstId(int year, String code) {
        return UUID.nameUUIDFromBytes(("exam " + year + " " + code).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** The exams in order of time, and then the earlier events that have no time now. None in a term without dates. */
    public static List<CalendarEvent> allOf(Schedule schedule, List<CalendarEvent> earlier) {
        var term = schedule.term();
        if (!term.hasDates()) {
            return List.of();
        }
        var gone = new LinkedHashMap<String, CalendarEvent>();
        earlier.forEach(event -> gone.put(event.code, event));
        var events = new ArrayList<CalendarEvent>();
        for (int exam : schedule.inOrderOfTime(IntStream.range(0, term.exams().size()))) {
            String code = term.exams().get(exam).code();
            schedule.periodOf(exam).map(Period::start).ifPresent(start -> {
                var known = gone.remove(code);
                events.add(
                        new CalendarEvent(code, known == null ? firstId(term.year(), code) : known.id, start, false));
            });
        }
        gone.values().forEach(event -> events.add(new CalendarEvent(event.code, event.id, event.start, true)));
        return events;
    }

    /** Whether it must be saved, because it does not follow from a timetable of this year. */
    public boolean hasHistory(int year) {
        return isCancelled || !id.equals(firstId(year, code));
    }

    public CalendarEvent respelled(String newCode) {
        return new CalendarEvent(newCode, id, start, isCancelled);
    }
}
