package org.fuzzyconstruction.exam.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.Property;
import org.fuzzyconstruction.exam.term.CalendarEvent;
import org.fuzzyconstruction.exam.term.Limit;

/** Reads the events that were published with a timetable, from its Calendar sheet or from the calendar file beside it. */
final class EventsReader {
    private static final DateTimeFormatter START = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private EventsReader() {}

    static List<CalendarEvent> in(OwnList sheet) {
        return sheet.read(
                row -> {
                    if (sheet.start(row).isEmpty()
                            || sheet.text("identifier", row).isEmpty()) {
                        throw row.fault("the identifier or the start is empty. ");
                    }
                    return new CalendarEvent(
                            sheet.text("exam", row),
                            sheet.text("identifier", row),
                            sheet.start(row).orElseThrow(),
                            !sheet.text("status", row).isEmpty());
                },
                Limit.EXAMS);
    }

    /**
     * None if it is the calendar of some other timetable.
     *
     * @param published the events that it should have, whatever their identifiers
     */
    static List<CalendarEvent> in(Path file, List<CalendarEvent> published, Notes notes) {
        try (var in = Files.newInputStream(file)) {
            Limit.UNPACKED_MEGABYTES.check(Files.size(file) >> 20, file);
            var byStart = published.stream().collect(Collectors.groupingBy(CalendarEvent::start));
            var events = new CalendarBuilder()
                    .build(in).getComponents(Component.VEVENT).stream()
                            .flatMap(event -> read(event, byStart).stream())
                            .toList();
            return events.stream().allMatch(CalendarEvent::isCancelled) ? List.of() : events;
        } catch (IOException | ParserException | NoSuchElementException | DateTimeException e) {
            notes.warn(file, "it cannot be read, so the new calendar lacks any cancellations that it had");
            return List.of();
        }
    }

    /** A summary is the code and the title. */
    private static Optional<CalendarEvent> read(Component event, Map<LocalDateTime, List<CalendarEvent>> published) {
        String id = text(event, Property.UID);
        String summary = text(event, Property.SUMMARY);
        var start = LocalDateTime.parse(text(event, Property.DTSTART), START);
        if (event.getProperty(Property.STATUS).isPresent() && summary.endsWith(CalendarEvent.CANCELLED)) {
            return Optional.of(new CalendarEvent(
                    summary.substring(0, summary.length() - CalendarEvent.CANCELLED.length()), id, start, true));
        }
        return published.getOrDefault(start, List.of()).stream()
                .map(CalendarEvent::code)
                .filter(code -> (summary + " ").regionMatches(true, 0, code + " ", 0, code.length() + 1))
                .max(Comparator.comparingInt(String::length))
                .map(code -> new CalendarEvent(code, id, start, false));
    }

    private static String text(Component event, String name) {
        return event.getProperty(name).orElseThrow().getValue();
    }
}
