package org.fuzzyconstruction.exam.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.check.SpecialArrangement;
import org.fuzzyconstruction.exam.solver.Outcome;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;

/** The files that solving writes. */
public final class Outputs {
    public static final String REPORT = "report.html";
    public static final String TIMETABLE = "timetable.csv";
    public static final String CHANGES = "timetable-changes.csv";
    public static final String STUDENTS = "timetable-students.csv";
    static final String ROOMS = "timetable-rooms.csv";
    static final String WORKBOOK = "timetable.xlsx";
    static final String PUBLIC = "timetable-public.html";
    static final String CALENDAR = "timetable.ics";
    static final String SAVED = "timetable.xml";
    static final String TORONTO_SOLUTION = "timetable.sol";
    static final String ITC_SOLUTION = "timetable.sln";

    private Outputs() {}

    /** @param now the time of making, which the pages and the calendar show */
    public static void write(
            Outcome outcome, List<String> warnings, Format format, ZonedDateTime now, OutputFolder folder) {
        var schedule = outcome.evaluation().schedule();
        var publication = outcome.publication();
        var roomLists = new RoomLists(publication);
        var listings = new Listings(schedule, roomLists);
        var changes = outcome.revision().map(revision -> ChangeList.of(revision.told()));

        String made = Times.madeText(now);
        var files = new LinkedHashMap<String, OutputFolder.Content>();
        files.put(TIMETABLE, out -> writeCsv(listings.byExam(), schedule.term(), out));
        files.put(STUDENTS, out -> writeCsv(listings.byStudent(), schedule.term(), out));
        files.put(ROOMS, out -> writeCsv(listings.byRoom(), schedule.term(), out));
        changes.ifPresent(listing -> files.put(CHANGES, out -> writeCsv(listing, schedule.term(), out)));
        files.put(TORONTO_SOLUTION, out -> writeTorontoSolution(schedule, out));
        files.put(ITC_SOLUTION, out -> writeItcSolution(schedule, out));
        files.put(
                WORKBOOK,
                out -> Xlsx.write(
                        sheets(listings, outcome.evaluation().specialArrangements(), changes, publication), made, out));
        files.put(SAVED, out -> TimetableXml.write(publication, out));
        files.put(REPORT, out -> new HtmlReport(outcome, warnings, roomLists).write(made, out));
        files.put(PUBLIC, out -> new NoticeBoard(schedule, roomLists).write(made, out));
        if (!publication.events().isEmpty()) {
            files.put(
                    CALENDAR,
                    out -> new CalendarFile(schedule, roomLists, now.toInstant()).write(publication.events(), out));
        }
        files.keySet().retainAll(format.fileNames());
        folder.write(files);
        // Left beside the new files, an earlier timetable could be published by mistake.
        Stream.of(PUBLIC, CALENDAR, CHANGES)
                .filter(name -> !files.containsKey(name))
                .forEach(folder::remove);
    }

    private static void writeCsv(Listing listing, Term term, OutputStream out) throws IOException {
        Csv.markIfNeeded(term, out);
        Csv.write(listing.header(), listing.rows().get(), out);
    }

    private static List<Listing> sheets(
            Listings listings,
            List<SpecialArrangement> arrangements,
            Optional<Listing> changes,
            Publication publication) {
        var sheets = new ArrayList<>(List.of(listings.byExam(), listings.byStudent(), listings.byRoom()));
        if (!arrangements.isEmpty()) {
            sheets.add(listings.specialArrangements(arrangements));
        }
        changes.ifPresent(sheets::add);
        Listings.ofEvents(publication.events()).ifPresent(sheets::add);
        return sheets;
    }

    /** A period and a room from 0 for each exam in order, or "-1, -1" if it is unplaced. */
    private static void writeItcSolution(Schedule schedule, OutputStream out) throws IOException {
        for (int exam = 0; exam < schedule.periodIndices().length; exam++) {
            int room = schedule.sharesOf(exam).stream()
                    .mapToInt(Share::room)
                    .findFirst()
                    .orElse(-1);
            out.write((schedule.periodIndices()[exam] + ", " + room + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    /** An exam and its period from 0 on each line. An unplaced exam has no line. */
    private static void writeTorontoSolution(Schedule schedule, OutputStream out) throws IOException {
        for (int exam = 0; exam < schedule.periodIndices().length; exam++) {
            if (schedule.periodOf(exam).isPresent()) {
                String line = schedule.term().exams().get(exam).code() + " " + schedule.periodIndices()[exam] + "\n";
                out.write(line.getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
