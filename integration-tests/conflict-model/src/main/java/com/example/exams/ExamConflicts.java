package com.example.exams;

import java.util.List;
import java.util.stream.Collectors;
import org.fuzzyconstruction.ConflictModel;

public class ExamConflicts implements ConflictModel<Timetable, Exam, Integer> {
    @Override
    public List<Exam> entities(Timetable timetable) {
        return timetable.getExams();
    }

    @Override
    public void conflicts(Timetable timetable, Conflicts<Exam> conflicts) {
        var exams = timetable.getExams().stream().collect(Collectors.toMap(Exam::getCode, exam -> exam));
        for (var conflict : timetable.getConflicts()) {
            conflicts.add(exams.get(conflict.left()), exams.get(conflict.right()), conflict.students());
        }
    }

    @Override
    public int pairCost(Timetable timetable, Integer period, Integer otherPeriod) {
        return TimetableConstraints.proximityCost(Math.abs(period - otherPeriod));
    }
}
