package com.example.exams;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;

@PlanningEntity
public class Exam {
    private String code = "";

    @PlanningVariable
    private @Nullable Integer period;

    /** For Timefold's cloner. */
    public Exam() {}

    public Exam(String code, @Nullable Integer period) {
        this.code = code;
        this.period = period;
    }

    public String getCode() {
        return code;
    }

    public @Nullable Integer getPeriod() {
        return period;
    }

    public void setPeriod(@Nullable Integer period) {
        this.period = period;
    }
}
