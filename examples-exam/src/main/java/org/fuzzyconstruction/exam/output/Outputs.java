package org.fuzzyconstruction.exam.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import org.fuzzyconstruction.exam.solver.Outcome;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.xml.TimetableXml;

/** The files that solving writes. Toronto students have no names, so there the lists give way to a solution file. */
public final class Outputs {
    public static final String REPORT = "report.html";
    public static final String TIMETABLE = "timetable.csv";
    static final String STUDENTS = "timetable-students.csv";
    static final String ROOMS = "timetable-rooms.csv";
    private static final String WORKBOOK = "timetable.xlsx";
    private static final String SAVED = "timetable.xml";
    private static final String SOLUTION = "timetable.sol";

    private Outputs() {}

    public static List<String> names(boolean isToronto) {
        return isToronto
                ? List.of(TIMETABLE, SOLUTION, SAVED, REPORT)
                : List.of(TIMETABLE, STUDENTS, ROOMS, WORKBOOK, SAVED, REPORT);
    }

    public static void write(Outcome outcome, List<String> warnings, boolean isToronto, OutputFolder folder) {
        var schedule = outcome.evaluation().schedule();
        var seating = new Seating(schedule);
        var source = new Listings(schedule, seating);
        var listings = List.of(source.byExam(), source.byStudent(), source.byRoom());
        var files = new LinkedHashMap<String, OutputFolder.Content>();
        for (var listing : listings) {
            files.put(listing.fileName(), out -> {
                Csv.markIfNeeded(schedule.term(), out);
                Csv.write(listing.header(), listing.rows().get(), out);
            });
        }
        files.put(SOLUTION, out -> writeSolution(schedule, out));
        files.put(WORKBOOK, out -> Xlsx.write(listings, out));
        files.put(SAVED, out -> TimetableXml.write(schedule, out));
        files.put(REPORT, out -> new HtmlReport(outcome, warnings, seating).write(out));
        files.keySet().retainAll(names(isToronto));
        folder.write(files);
    }

    /** An exam and its period from 0 on each line. An unplaced exam has no line. */
    private static void writeSolution(Schedule schedule, OutputStream out) throws IOException {
        for (int exam = 0; exam < schedule.periodIndices().length; exam++) {
            if (schedule.periodOf(exam).isPresent()) {
                String line = schedule.term().exams().get(exam).code() + " " + schedule.periodIndices()[exam] + "\n";
                out.write(line.getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
