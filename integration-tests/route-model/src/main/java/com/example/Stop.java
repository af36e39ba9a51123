package com.example;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;

/** A stop on a straight road that starts at the depot. */
@PlanningEntity
public class Stop {
    private int position;

    @PreviousElementShadowVariable(sourceVariableName = "stops")
    private Stop previous;

    public Stop() {}

    Stop(int position) {
        this.position = position;
    }

    public Stop getPrevious() {
        return previous;
    }

    public void setPrevious(Stop previous) {
        this.previous = previous;
    }

    int distanceFromPrevious() {
        return Math.abs(position - (previous == null ? 0 : previous.position));
    }
}
