package org.fuzzyconstruction.exam;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.TermReader;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/** Terms and files for tests. */
public final class Fixtures {
    public static final Path SAMPLE = Path.of("sample");

    /** An ITC2007 problem with every kind of rule, and an exam without students. */
    public static final String SMALL_EXAM = """
            [Exams:5]
            120, 1, 2, 3
            60, 3, 4
            60, 5
            90,1,6
            60
            [Periods:4]
            10:05:2027, 09:00:00, 120, 0
            10:05:2027, 13:00:00, 120, 0
            10:05:2027, 16:00:00, 90, 3
            11:05:2027, 09:00:00, 120, 0
            [Rooms:2]
            4, 0
            2, 11
            [PeriodHardConstraints]
            1, AFTER, 0
            2, EXAM_COINCIDENCE, 0
            4, EXCLUSION, 1
            [RoomHardConstraints]
            3, ROOM_EXCLUSIVE
            [InstitutionalWeightings]
            TWOINAROW, 7
            TWOINADAY, 5
            PERIODSPREAD, 2
            NONMIXEDDURATIONS,10
            FRONTLOAD,2,3,100
            """;

    private Fixtures() {}

    /** A period and a room for each exam in turn. */
    public static Schedule seated(Term term, int... places) {
        var schedule = Schedule.empty(term);
        int[] sizes = term.examSizes();
        for (int exam = 0; exam < sizes.length; exam++) {
            schedule.periodIndices()[exam] = places[2 * exam];
            schedule.shares().set(exam, List.of(new Share(places[2 * exam + 1], sizes[exam])));
        }
        return schedule;
    }

    /** Skips the test unless the folder of benchmark data has been named. */
    public static Path shared(String name) {
        String folder = System.getProperty("shared.dir", "");
        if (folder.isBlank()) {
            System.out.println("Skipping a test that needs -Dshared.dir for " + name);
        }
        assumeTrue(!folder.isBlank(), "shared.dir is not set");
        return Path.of(folder, name);
    }

    public static Term read(Path input) {
        return new TermReader(ReadOptions.NONE, Notes.silent()).read(input);
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Three periods on each weekday, from Thursday 13 May 2027. */
    public static List<Period> weekdays(int days) {
        var starts = Stream.iterate(LocalDate.of(2027, 5, 13), date -> date.plusDays(1))
                .filter(date -> date.getDayOfWeek().getValue() <= 5)
                .limit(days)
                .flatMap(date -> Stream.of(date.atTime(9, 0), date.atTime(13, 0), date.atTime(16, 0)))
                .toList();
        return IntStream.range(0, starts.size())
                .mapToObj(index -> new Period(index, String.valueOf(index + 1), starts.get(index), 120))
                .toList();
    }

    public static String csv(List<Period> periods) {
        return periods.stream()
                .map(period -> period.dateText() + "," + period.timeText() + ",120\n")
                .collect(joining("", "date,start,minutes\n", ""));
    }

    /** Each student is a string of exams, a letter each from A. */
    public static Term term(List<Period> periods, String... students) {
        var exams = Arrays.stream(students)
                .flatMapToInt(String::chars)
                .distinct()
                .sorted()
                .mapToObj(letter -> Exam.plain(Character.toString(letter)))
                .toList();
        var enrolled = IntStream.range(0, students.length)
                .mapToObj(index -> new Student(
                        "s" + (index + 1),
                        students[index]
                                .chars()
                                .map(letter -> letter - 'A')
                                .sorted()
                                .toArray()))
                .toList();
        return new Term("test", new ArrayList<>(exams), enrolled, periods, new ArrayList<>(), Rules.DEFAULT);
    }

    /** As "student:exam,exam". */
    public static List<String> enrolments(Term term) {
        return term.students().stream()
                .map(student -> Arrays.stream(student.exams())
                        .mapToObj(exam -> term.exams().get(exam).code())
                        .sorted()
                        .collect(joining(",", student.id() + ":", "")))
                .toList();
    }
}
