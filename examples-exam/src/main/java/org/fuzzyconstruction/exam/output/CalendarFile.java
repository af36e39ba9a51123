package org.fuzzyconstruction.exam.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;

/** The exams as iCalendar events (RFC 5545), with nothing about a student. Times have no zone, as in the periods table. */
final class CalendarFile {
    private static final Instant FIRST_REVISION = Instant.parse("2025-01-01T00:00:00Z");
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
    static boolean hasEvents(Schedule schedule) {
        return schedule.term().hasDates()
                && schedule.unplacedCodes().size() < schedule.term().exams().size();
    }

    void write(OutputStream out) throws IOException {
        var events = Arrays.stream(
                        schedule.inOrderOfTime(IntStream.range(0, term.exams().size())))
                .boxed()
                .flatMap(exam -> schedule.periodOf(exam).map(period -> event(exam, period)).stream())
                .toList();
        var properties = new PropertyList(
                List.of(new ProdId("-//fuzzyconstruction//Exam timetable//EN"), ImmutableVersion.VERSION_2_0));
        var text = new StringWriter();
        new CalendarOutputter(false).output(new Calendar(properties, new ComponentList<>(events)), text);
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private CalendarComponent event(int index, Period period) {
        var exam = term.exams().get(index);
        var start = requireNonNull(period.start());
        var properties =
                new ArrayList<Property>(List.of(uid(exam), new DtStamp(now), sequence(), new DtStart<>(start)));
        int minutes = exam.minutes() > 0 ? exam.minutes() : period.minutes();
        if (minutes > 0) {
            properties.add(new DtEnd<>(start.plusMinutes(minutes)));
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

    /** Leaves out the term's name, which is that of the input file and often changes with a revision. */
    private Uid uid(Exam exam) {
        String key = "exam " + requireNonNull(term.periods().get(0).start()).getYear() + " " + exam.code();
        return new Uid(
                UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)).toString());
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
