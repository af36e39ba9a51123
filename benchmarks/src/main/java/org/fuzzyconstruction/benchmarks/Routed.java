package org.fuzzyconstruction.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.benchmarks.routes.BestKnown;
import org.fuzzyconstruction.benchmarks.routes.Instance;
import org.fuzzyconstruction.exam.term.Phrases;

/** A race on a routing instance, and the numbers of the customers on the routes that it ended with. */
record Routed(Race race, List<List<Integer>> routes) {
    static final Routed UNFINISHED = new Routed(new Race(List.of()), List.of());

    static Routed byTimefold(String phasesXml, Instance instance, Duration limit) {
        var routes = new ArrayList<List<Integer>>();
        var race = Race.of(
                instance.config(phasesXml).withTerminationSpentLimit(limit),
                instance.unsolved(),
                solved -> routes.addAll(solved.numbers()));
        return new Routed(race, routes);
    }

    /** Or else what is wrong. */
    String percentAbove(BestKnown best) {
        return race.result(cost -> Phrases.decimal(best.percentAbove(cost), 1) + "%");
    }
}
