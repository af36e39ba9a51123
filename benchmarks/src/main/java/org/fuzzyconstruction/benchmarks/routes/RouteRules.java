package org.fuzzyconstruction.benchmarks.routes;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;

/** The constraints that both models have. */
final class RouteRules {
    private RouteRules() {}

    static Constraint capacity(UniConstraintStream<? extends Route> routes) {
        return routes.filter(route -> route.overload() > 0)
                .penalizeLong(HardSoftLongScore.ONE_HARD, Route::overload)
                .asConstraint("Capacity");
    }

    static Constraint windows(UniConstraintStream<? extends Visit> visits) {
        return visits.filter(visit -> visit.lateness() > 0)
                .penalizeLong(HardSoftLongScore.ONE_HARD, Visit::lateness)
                .asConstraint("Time windows");
    }

    static Constraint cost(UniConstraintStream<? extends Route> routes) {
        return routes.penalizeLong(HardSoftLongScore.ONE_SOFT, Route::cost).asConstraint("Cost");
    }
}
