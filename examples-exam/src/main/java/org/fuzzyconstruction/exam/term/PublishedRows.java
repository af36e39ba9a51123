package org.fuzzyconstruction.exam.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What the students were told, with codes and rooms as the term spells them now.
 *
 * @param known the details that the rows give. An earlier release wrote fewer
 * @param doubted the codes of the exams whose rows may not be what was published
 * @param areFound false if the rows are only inferred, from the exams' times and today's enrolments
 */
public record PublishedRows(
        List<StudentRow> rows, Set<StudentRow.Detail> known, Set<String> doubted, boolean areFound) {
    /** All that the exams' notices say of today's students. A student of a split exam had any of its rooms. */
    static PublishedRows inferred(Term term, Map<String, Notice> notices) {
        var rooms = new HashMap<String, String>();
        notices.forEach((code, notice) ->
                rooms.put(code, notice.rooms().stream().map(Notice.Seats::room).collect(Collectors.joining(" or "))));
        var rows = new ArrayList<StudentRow>();
        for (var student : term.students()) {
            for (int exam : student.exams()) {
                String code = term.exams().get(exam).code();
                Optional.ofNullable(notices.get(code))
                        .ifPresent(notice -> rows.add(new StudentRow(
                                student.id(),
                                student.name(),
                                code,
                                Optional.of(notice.period()),
                                Optional.empty(),
                                rooms.getOrDefault(code, ""),
                                "",
                                0)));
            }
        }
        return new PublishedRows(rows, Set.of(StudentRow.Detail.TIME), Set.of(), false);
    }

    public PublishedRows doubting(Set<String> exams) {
        return new PublishedRows(rows, known, exams, areFound);
    }

    /** The seats that still exist, of the students who still sit those exams. */
    public Seating seatsIn(Term term) {
        var students = indices(term.students(), Student::id);
        var exams = indices(term.exams(), Exam::code);
        var rooms = indices(term.rooms(), Room::name);
        var seating = new Seating(term);
        for (var row : rows) {
            var student = students.get(row.student());
            var exam = exams.get(row.exam());
            var room = rooms.get(row.room());
            if (student != null
                    && exam != null
                    && room != null
                    && row.seat() <= term.rooms().get(room).seats()) {
                seating.put(exam, student, new Seat(room, row.seat()));
            }
        }
        return seating;
    }

    private static <T> Map<String, Integer> indices(List<T> items, Function<T, String> nameOf) {
        var indices = new HashMap<String, Integer>();
        items.forEach(item -> indices.put(nameOf.apply(item), indices.size()));
        return indices;
    }

    public boolean vouchFor(String exam) {
        return areFound && !doubted.contains(exam);
    }
}
