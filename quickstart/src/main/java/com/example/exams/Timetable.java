package com.example.exams;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.List;
import org.jspecify.annotations.Nullable;

@PlanningSolution
public class Timetable {
    @ValueRangeProvider
    private List<Integer> periods = List.of();

    @PlanningEntityCollectionProperty
    private List<Exam> exams = List.of();

    @ProblemFactCollectionProperty
    private List<Conflict> conflicts = List.of();

    @PlanningScore
    private @Nullable HardSoftScore score;

    /** For Timefold's cloner. */
    public Timetable() {}

    public Timetable(List<Integer> periods, List<Exam> exams, List<Conflict> conflicts) {
        this.periods = periods;
        this.exams = exams;
        this.conflicts = conflicts;
    }

    public List<Integer> getPeriods() {
        return periods;
    }

    public List<Exam> getExams() {
        return exams;
    }

    public List<Conflict> getConflicts() {
        return conflicts;
    }

    public @Nullable HardSoftScore getScore() {
        return score;
    }

    public void setScore(@Nullable HardSoftScore score) {
        this.score = score;
    }
}
