package org.fuzzyconstruction.exam.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.component.VEvent;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarFileTest {
    private static final Instant NOW = Instant.parse("2027-03-01T12:00:00Z");

    private static String textOf(Schedule schedule, Instant now) throws IOException {
        var out = new ByteArrayOutputStream();
        var publication = Publication.first(schedule);
        new CalendarFile(schedule, new RoomLists(publication), now).write(publication.events(), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<VEvent> eventsOf(Schedule schedule, Instant now) throws IOException, ParserException {
        return new CalendarBuilder()
                .build(new StringReader(textOf(schedule, now)))
                .getComponents("VEVENT");
    }

    private static String value(VEvent event, String property) {
        return event.getProperty(property).orElseThrow().getValue();
    }

    @Test
    void anExamIsAnEventInLocalTime() throws IOException {
        assertThat(textOf(SmallTerm.schedule(), NOW))
                .startsWith("BEGIN:VCALENDAR\r\n")
                .contains(
                        "DTSTART:20270513T090000\r\nDTEND:20270513T103000\r\nSUMMARY:ALG Algebra\r\nLOCATION:Hall\\; Lab\\, North\r\n")
                .doesNotContain("TZID", "stu-");
    }

    @Test
    void anExamOfUnknownLengthLastsItsPeriod() throws IOException {
        assertThat(textOf(SmallTerm.schedule(), NOW)).contains("DTEND:20270513T150000\r\nSUMMARY:GER German");
    }

    @Test
    void aRevisionReplacesAnExamsEvent() throws Exception {
        var first = SmallTerm.schedule();
        var term = first.term();
        var renamed = new Term("late", term.exams(), term.students(), term.periods(), term.rooms(), term.rules());

        var before = eventsOf(first, NOW);
        var after = eventsOf(
                new Schedule(renamed, new int[] {2, Schedule.UNPLACED, Schedule.UNPLACED}), NOW.plusSeconds(5));

        assertThat(before).extracting(event -> value(event, "UID")).doesNotHaveDuplicates();
        assertThat(after).extracting(event -> value(event, "UID")).containsExactly(value(before.get(0), "UID"));
        assertThat(Integer.parseInt(value(after.get(0), "SEQUENCE")))
                .isGreaterThan(Integer.parseInt(value(before.get(0), "SEQUENCE")));
    }

    @Test
    void namesComeBackUnchanged() throws Exception {
        assertThat(eventsOf(SmallTerm.named(SmallTerm.HOSTILE), NOW))
                .extracting(event -> value(event, "LOCATION"))
                .containsExactly(SmallTerm.HOSTILE);
    }

    @Test
    void noLineIsLongerThanTheFormatAllows() throws IOException {
        assertThat(textOf(SmallTerm.named(SmallTerm.HOSTILE), NOW).lines())
                .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
    }

    @Test
    void aLineBreakInANameStartsNoProperty() throws IOException {
        assertThat(textOf(SmallTerm.named("A\r\nEND:VEVENT\rURL:x\n"), NOW).lines())
                .containsOnlyOnce("END:VEVENT")
                .noneMatch(line -> line.startsWith("URL"));
    }

    @Test
    void aTermWithoutDatesRemovesAnEarlierCalendar(@TempDir Path folder) {
        SmallTerm.write(SmallTerm.schedule(), folder);
        assertThat(folder.resolve("timetable.ics")).exists();

        SmallTerm.write(new Schedule(Fixtures.term(Period.numbered(2), "AB"), new int[] {0, 1}), folder);

        assertThat(folder.resolve("timetable.ics")).doesNotExist();
        assertThat(folder.resolve("timetable-public.html")).content().contains("Period 2");
    }
}
