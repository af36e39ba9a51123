package org.fuzzyconstruction.exam.output;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.solver.Outcome;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.FrontLoad;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/** A timetable that is small enough to work out by hand, and has one of everything that the papers show. */
final class SmallTerm {
    static final String HOSTILE = "=1+1 </script><img src=x onerror=\"document.title='run'\"> a,b;c\\n _x0041_ "
            + "\uD83D\uDCD8".repeat(40) + "x" + "\uD83D\uDCD8".repeat(40);

    private static final ZonedDateTime MADE = ZonedDateTime.parse("2027-04-01T07:07Z");

    private SmallTerm() {}

    /** ALG is split over both rooms on Thursday morning. FRE and GER share the hall at noon, and a student. */
    static Schedule schedule() {
        var exams = List.of(
                new Exam("ALG", "Algebra", 90, "", Set.of(), Set.of()).with(Map.of("stu-3", new ExtraTime(25, true))),
                new Exam("FRE", "French", 60, "languages", Set.of(), Set.of())
                        .with(Map.of("stu-1", new ExtraTime(15, false))),
                new Exam("GER", "German", 0, "languages", Set.of(), Set.of()));
        var students = List.of(
                new Student("stu-1", "Aa Bb", new int[] {0, 1, 2}),
                new Student("stu-2", new int[] {0}),
                new Student("stu-3", new int[] {0, 1}));
        var rooms = List.of(new Room("Hall", 4), new Room("Lab", 2, 0, "North", Set.of(2)));
        var term = new Term(
                "May",
                exams,
                students,
                Fixtures.weekdays(1),
                rooms,
                Rules.DEFAULT.with(FrontLoad.NONE, List.of(), true));
        return new Schedule(
                term,
                new int[] {0, 1, 1},
                List.of(List.of(new Share(0, 2), new Share(1, 1)), List.of(new Share(0, 2)), List.of(new Share(0, 1))));
    }

    /** The same text is the name of everything. */
    static Schedule named(String text) {
        var exam = new Exam(text, text, 60, "", Set.of(), Set.of()).with(Map.of(text, new ExtraTime(10, false)));
        var period = new Period(0, text, LocalDateTime.parse("2027-05-13T09:00"), 120);
        var term = new Term(
                text,
                List.of(exam),
                List.of(new Student(text, text, new int[] {0})),
                List.of(period),
                List.of(new Room(text, 1, 0, text, Set.of())),
                Rules.DEFAULT);
        return Fixtures.seated(term, 0, 0);
    }

    static void write(Schedule schedule, Path folder) {
        write(Outcome.of(new Evaluation(schedule)), List.of(), folder);
    }

    static void write(Outcome outcome, List<String> warnings, Path folder) {
        Outputs.write(
                outcome,
                warnings,
                Format.OFFICE,
                MADE,
                OutputFolder.prepare(folder, Format.OFFICE.fileNames(), List.of()));
    }
}
