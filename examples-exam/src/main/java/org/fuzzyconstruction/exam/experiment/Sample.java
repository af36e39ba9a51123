package org.fuzzyconstruction.exam.experiment;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.output.OutputFolder;

/** Makes the tables of examples-exam/sample: a small university with a week and a day of exams. */
public final class Sample {
    private static final University UNIVERSITY = new University(96, 700, 1);
    private static final List<String> SUBJECTS = List.of("Biology", "History", "Mathematics", "Economics");
    private static final int EXAMS_A_SUBJECT = 24;
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 5, 10);
    private static final int DAYS = 8;
    private static final Map<Integer, String> ROOMS_OF_EXAM = Map.of(25, "Main", 66, "Computer Lab", 92, "none");

    private Sample() {}

    /** Writes them into the folder that the one argument names. */
    public static void main(String[] args) {
        var tables = tables();
        OutputFolder.prepare(Path.of(args[0]), tables.keySet(), List.of())
                .write(tables.entrySet().stream()
                        .collect(toMap(Map.Entry::getKey, table -> table.getValue()::writeCsv)));
    }

    static Map<String, Grid> tables() {
        return Map.of(
                "enrolments.csv",
                enrolments(),
                "periods.csv",
                periods(),
                "rooms.csv",
                rooms(),
                "exams.csv",
                exams(),
                "students.csv",
                students());
    }

    private static Grid enrolments() {
        return new Grid(
                List.of("student", "exam"),
                UNIVERSITY.students().stream()
                        .flatMap(student ->
                                Arrays.stream(student.exams()).mapToObj(exam -> List.of(student.id(), code(exam))))
                        .toList());
    }

    private static Grid students() {
        return new Grid(
                List.of("student", "extra time"),
                UNIVERSITY.students().stream()
                        .filter(student -> student.id().endsWith("00"))
                        .map(student -> List.of(student.id(), "25%"))
                        .toList());
    }

    private static Grid periods() {
        return new Grid(
                List.of("date", "start", "minutes", "penalty"),
                FIRST_DAY
                        .datesUntil(FIRST_DAY.plusDays(DAYS))
                        .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                        .flatMap(date -> Stream.of(
                                List.of(date.toString(), "09:00", "225", ""),
                                List.of(date.toString(), "13:00", "150", ""),
                                List.of(
                                        date.toString(),
                                        "16:00",
                                        "150",
                                        date.getDayOfWeek() == DayOfWeek.FRIDAY ? "20" : "")))
                        .toList());
    }

    private static Grid rooms() {
        return new Grid(
                List.of("room", "seats", "building", "unavailable", "penalty"),
                List.of(
                        List.of("Great Hall", "120", "Main", "", ""),
                        List.of("Seminar Room", "30", "Main", "", ""),
                        List.of("Gymnasium", "80", "Sports Centre", FIRST_DAY.plusDays(2) + " 16:00", ""),
                        List.of("Computer Lab", "40", "Library", "", "5")));
    }

    /** Shows each rule at least once. */
    private static Grid exams() {
        return new Grid(
                List.of(
                        "exam",
                        "title",
                        "minutes",
                        "group",
                        "fixed",
                        "forbidden",
                        "after",
                        "before",
                        "apart",
                        "rooms",
                        "alone"),
                IntStream.range(0, UNIVERSITY.examCount())
                        .mapToObj(exam -> List.of(
                                code(exam),
                                SUBJECTS.get(exam / EXAMS_A_SUBJECT) + " " + (exam % EXAMS_A_SUBJECT + 1),
                                exam % 12 == 11 ? "180" : "120",
                                exam == 46 || exam == 94 ? "Economic history" : "",
                                exam == 48 ? "1" : "",
                                exam == 0 ? FIRST_DAY.toString() : "",
                                exam == 49 ? code(48) : "",
                                exam == 73 ? code(74) : "",
                                exam == 24 ? code(72) : "",
                                ROOMS_OF_EXAM.getOrDefault(exam, ""),
                                exam == 66 ? "yes" : ""))
                        .toList());
    }

    private static String code(int exam) {
        return SUBJECTS.get(exam / EXAMS_A_SUBJECT).substring(0, 3).toUpperCase(Locale.ROOT)
                + (101 + exam % EXAMS_A_SUBJECT);
    }
}
