package com.example;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.ArrayList;
import java.util.List;

@PlanningSolution
public class Routes {
    /** The vans of {@link #road()} end at the stops 5, 10, 15 and 20. */
    static final HardSoftScore OPTIMUM = HardSoftScore.ofSoft(-50);

    @PlanningEntityCollectionProperty
    private List<Van> vans = new ArrayList<>();

    @ValueRangeProvider
    @PlanningEntityCollectionProperty
    private List<Stop> stops = new ArrayList<>();

    @PlanningScore
    private HardSoftScore score;

    /** Stops at 1 to 20, out of order, and just enough vans. */
    static Routes road() {
        var routes = new Routes();
        for (int i = 0; i < 20; i++) {
            routes.stops.add(new Stop(1 + 7 * i % 20));
            if (i % Van.CAPACITY == 0) {
                routes.vans.add(new Van());
            }
        }
        return routes;
    }

    public List<Van> getVans() {
        return vans;
    }

    public List<Stop> getStops() {
        return stops;
    }

    public HardSoftScore getScore() {
        return score;
    }

    public void setScore(HardSoftScore score) {
        this.score = score;
    }
}
