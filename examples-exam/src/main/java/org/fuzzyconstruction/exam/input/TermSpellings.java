package org.fuzzyconstruction.exam.input;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.StudentRow;
import org.fuzzyconstruction.exam.term.Term;

/** Gives the codes and names of published files the spelling that the term has now. Those that it lacks keep their own. */
final class TermSpellings {
    private final UnaryOperator<String> students;
    private final UnaryOperator<String> exams;
    private final UnaryOperator<String> rooms;

    TermSpellings(Term term) {
        students = among(term.students().stream().map(Student::id).toList());
        exams = among(term.exams().stream().map(Exam::code).toList());
        var named = among(term.rooms().stream().map(Room::name).toList());
        rooms = room -> room.isEmpty() ? room : named.apply(room);
    }

    private static UnaryOperator<String> among(List<String> names) {
        var codes = new Codes(names);
        return name -> codes.find(name).map(names::get).orElse(name);
    }

    String exam(String code) {
        return exams.apply(code);
    }

    String room(String name) {
        return rooms.apply(name);
    }

    StudentRow row(StudentRow row) {
        return new StudentRow(
                students.apply(row.student()),
                row.name(),
                exam(row.exam()),
                row.period(),
                row.end(),
                room(row.room()),
                row.building(),
                row.seat());
    }
}
