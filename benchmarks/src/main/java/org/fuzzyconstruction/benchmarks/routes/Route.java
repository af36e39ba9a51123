package org.fuzzyconstruction.benchmarks.routes;

import java.util.List;

/** The stops of one van. Timefold fixes in an annotation whether stops are optional, so each of the two models has a subclass. */
public abstract class Route {
    @SuppressWarnings("NullAway.Init")
    public Van van;

    @SuppressWarnings("NullAway.Init")
    public Site depot;

    public abstract List<? extends Visit> visits();

    long overload() {
        long demand = 0;
        for (var visit : visits()) {
            demand += visit.site.demand();
        }
        return Math.max(0, demand - van.capacity());
    }

    long cost() {
        long distance = 0;
        var at = depot;
        for (var visit : visits()) {
            distance += at.distanceTo(visit.site);
            at = visit.site;
        }
        return visits().isEmpty() ? 0 : van.fixedCost() + van.costPerDistance() * (distance + at.distanceTo(depot));
    }
}
