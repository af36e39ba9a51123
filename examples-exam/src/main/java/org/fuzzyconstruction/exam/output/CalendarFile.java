package org.fuzzyconstruction.exam.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.CalendarComponent;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.LastModified;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Status;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.term.CalendarEvent;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;

/** The exams as iCalendar events (RFC 5545), with nothing about a student. Times have no zone, as in the periods table. */
final class CalendarFile {
    private static final Instant FIRST_REVISION = Instant.parse("2025-01-01T00:00:00Z");
    private static final int MOST_OCTETS_IN_A_LINE = 75;
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}+");

    private final Schedule schedule;
    private final Term term;
    private final RoomLists roomLists;
    private final Instant now;

    CalendarFile(Schedule schedule, RoomLists roomLists, Instant now) {
        this.schedule = schedule;
        this.roomLists = roomLists;
        this.now = now;
        term = schedule.term();
    }

    /** The format allows no calendar without events. */
    void write(List<CalendarEvent> all, OutputStream out) throws IOException {
        var codes = new Codes(term.exams().stream().map(Exam::code).toList());
        var events = all.stream()
                .map(event -> event.isCancelled()
                        ? cancellation(event)
                        : exam(event, codes.find(event.code()).orElseThrow()))
                .toList();
        var properties = new PropertyList(
                List.of(new ProdId("-//fuzzyconstruction//Exam timetable//EN"), ImmutableVersion.VERSION_2_0));
        var text = new StringWriter();
        new CalendarOutputter(false, Integer.MAX_VALUE)
                .output(new Calendar(properties, new ComponentList<>(events)), text);
        for (String line : text.toString().split("\r\n", 0)) {
            writeFolded(line.getBytes(StandardCharsets.UTF_8), out);
        }
    }

    /** The library counts characters, and the format octets. */
    private static void writeFolded(byte[] line, OutputStream out) throws IOException {
        for (int from = 0, to; from < line.length; from = to) {
            to = Math.min(line.length, from + MOST_OCTETS_IN_A_LINE - 1);
            while (to < line.length && (line[to] & 0xC0) == 0x80) {
                to--;
            }
            out.write(line, from, to - from);
            out.write((to < line.length ? "\r\n " : "\r\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    private List<Property> common(CalendarEvent event) {
        return new ArrayList<>(List.of(
                new Uid(event.id()),
                new DtStamp(now),
                new LastModified(now),
                sequence(),
                new DtStart<>(event.start())));
    }

    /** A calendar keeps an event that a file merely lacks. */
    private CalendarComponent cancellation(CalendarEvent event) {
        var properties = common(event);
        properties.addAll(List.of(
                new Summary(oneLine(event.code() + CalendarEvent.CANCELLED)), new Status(Status.VALUE_CANCELLED)));
        return new VEvent(new PropertyList(properties));
    }

    private CalendarComponent exam(CalendarEvent event, int index) {
        var exam = term.exams().get(index);
        var period = schedule.periodOf(index).orElseThrow();
        var properties = common(event);
        int minutes = exam.minutes() > 0 ? exam.minutes() : period.minutes();
        if (minutes > 0) {
            properties.add(new DtEnd<>(event.start().plusMinutes(minutes)));
        }
        properties.add(new Summary(oneLine(exam.code() + " " + exam.title())));
        if (!roomLists.of(index).isEmpty()) {
            properties.add(new Location(oneLine(String.join("; ", roomLists.addressesOf(index)))));
        }
        if (minutes > 0) {
            properties.add(new Description(
                    exam.minutes() > 0
                            ? "Length: " + Times.lengthText(minutes)
                            : "The end shown is that of the period. The exam may be shorter."));
        }
        return new VEvent(new PropertyList(properties));
    }

    /** A calendar replaces an event only by one with a higher number. No count of revisions is kept, so the clock gives it. */
    private Sequence sequence() {
        return new Sequence(
                (int) Math.max(0, Duration.between(FIRST_REVISION, now).toSeconds()));
    }

    /** The format has no escape for most control characters. */
    private static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ").strip();
    }
}
