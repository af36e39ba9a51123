package org.fuzzyconstruction.exam.input;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Schedule;

/**
 * What the file of a timetable says by itself.
 *
 * @param published by the exam's code
 * @param saved all of the file, if it is a saved timetable
 * @param statesWhatWasPublished whether the file tells edits from what was published
 * @param writtenCodes how the file spells the code of each exam that it lists
 * @param withStudents the codes of the exams in which it counts students
 * @param ofOtherLength the codes of the exams whose length has changed since
 */
public record WrittenTimetable(
        Schedule schedule,
        Map<String, Notice> published,
        Optional<Publication> saved,
        boolean statesWhatWasPublished,
        boolean hasRooms,
        Map<String, String> writtenCodes,
        Set<String> withStudents,
        Set<String> ofOtherLength) {

    static WrittenTimetable unedited(Schedule schedule) {
        var notices = schedule.notices();
        var codes = notices.keySet().stream().collect(Collectors.toMap(code -> code, code -> code));
        return new WrittenTimetable(schedule, notices, Optional.empty(), false, true, codes, Set.of(), Set.of());
    }

    /** With the students' rows inferred. */
    public Draft draft() {
        return new Draft(schedule, published);
    }

    boolean lists(int exam) {
        return writtenCodes.containsKey(schedule.term().exams().get(exam).code());
    }

    /** The file's letter case counts. Its spaces and zeros do not, since a spreadsheet may have changed those. */
    String publishedCodeOf(String code) {
        return Optional.ofNullable(writtenCodes.get(code))
                .filter(code::equalsIgnoreCase)
                .orElse(code);
    }
}
