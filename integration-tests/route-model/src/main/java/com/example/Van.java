package com.example;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Van {
    static final int CAPACITY = 5;

    @PlanningListVariable
    private List<Stop> stops = new ArrayList<>();

    public List<Stop> getStops() {
        return stops;
    }

    public void setStops(List<Stop> stops) {
        this.stops = stops;
    }

    int overload() {
        return Math.max(0, stops.size() - CAPACITY);
    }
}
