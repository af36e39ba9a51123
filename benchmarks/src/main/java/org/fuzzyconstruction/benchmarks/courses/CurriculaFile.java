package org.fuzzyconstruction.benchmarks.courses;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Absence;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Course;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Lecture;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Membership;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Room;

/** Reads a {@code .ctt} file. */
final class CurriculaFile {
    private static final int MOST = 100_000;
    private static final int MOST_IN_A_WEEK = 100;

    private final Words words;
    private final Map<String, Course> courses = new LinkedHashMap<>();
    private final Map<String, Room> rooms = new LinkedHashMap<>();
    private final Curricula problem = new Curricula();

    private CurriculaFile(Path file) {
        words = new Words(file);
    }

    static Curricula read(Path file) {
        return new CurriculaFile(file).read();
    }

    private Curricula read() {
        words.skip("Name:");
        words.word("a name");
        int courseCount = header("Courses:", 1, MOST);
        int roomCount = header("Rooms:", 1, MOST);
        int days = header("Days:", 1, MOST_IN_A_WEEK);
        int hours = header("Periods_per_day:", 1, MOST_IN_A_WEEK);
        int curriculumCount = header("Curricula:", 0, MOST);
        int absenceCount = header("Constraints:", 0, MOST);
        problem.periods = Period.week(days, hours);
        section("COURSES:", courseCount, () -> words.define(courses, "a course", this::course));
        section(
                "ROOMS:",
                roomCount,
                () -> words.define(rooms, "a room", name -> new Room(name, words.number("its seats", 0, MOST))));
        var curricula = new HashMap<String, String>();
        section("CURRICULA:", curriculumCount, () -> words.define(curricula, "a curriculum", this::curriculum));
        section(
                "UNAVAILABILITY_CONSTRAINTS:",
                absenceCount,
                () -> problem.absences.add(new Absence(
                        words.oneOf(courses, "a course"),
                        problem.periods.get(
                                hours * words.number("a day", 0, days - 1) + words.number("a period", 0, hours - 1)))));
        words.skip("END.");
        words.end();
        problem.rooms = List.copyOf(rooms.values());
        return problem;
    }

    private int header(String keyword, int least, int most) {
        words.skip(keyword);
        return words.number("a number", least, most);
    }

    private void section(String keyword, int count, Runnable line) {
        words.skip(keyword);
        IntStream.range(0, count).forEach(number -> line.run());
    }

    private Course course(String name) {
        var course = new Course(
                name,
                words.word("a teacher"),
                words.number("its lectures", 0, problem.periods.size()),
                words.number("its least days", 0, MOST_IN_A_WEEK),
                words.number("its students", 0, MOST));
        for (int number = 0; number < course.lectures; number++) {
            var lecture = new Lecture();
            lecture.id = problem.lectures.size();
            lecture.course = course;
            problem.lectures.add(lecture);
        }
        return course;
    }

    private String curriculum(String name) {
        for (int left = words.count("its courses"); left > 0; left--) {
            var course = words.oneOf(courses, "a course");
            if (course.curricula.add(name)) {
                problem.memberships.add(new Membership(name, course));
            }
        }
        return name;
    }
}
