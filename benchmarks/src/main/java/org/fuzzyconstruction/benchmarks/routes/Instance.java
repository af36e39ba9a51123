package org.fuzzyconstruction.benchmarks.routes;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** One routing problem, and the ways to hand it to Timefold. */
public record Instance(String name, Site depot, List<Site> customers, List<Van> vans, boolean hasPrizes) {
    public SolverConfig config(String phasesXml) {
        var config = SolverConfig.createFromXmlReader(new StringReader("<solver>%s</solver>".formatted(phasesXml)));
        return hasPrizes
                ? config.withSolutionClass(Prizes.class)
                        .withEntityClasses(Prizes.Vehicle.class, Prizes.Stop.class)
                        .withConstraintProviderClass(Prizes.Rules.class)
                : config.withSolutionClass(Deliveries.class)
                        .withEntityClasses(Deliveries.Vehicle.class, Deliveries.Stop.class)
                        .withConstraintProviderClass(Deliveries.Rules.class);
    }

    public Routing unsolved() {
        return with(List.of());
    }

    /** @param routes the numbers of the customers of the first vans. The shadow variables are left unset */
    public Routing with(List<List<Integer>> routes) {
        if (hasPrizes) {
            var plan = new Prizes();
            plan.stops = visits(Prizes.Stop::new);
            plan.vehicles = routes(Prizes.Vehicle::new, routes, (own, stop) -> own.stops.add(plan.stops.get(stop)));
            return plan;
        }
        var plan = new Deliveries();
        plan.stops = visits(Deliveries.Stop::new);
        plan.vehicles = routes(Deliveries.Vehicle::new, routes, (own, stop) -> own.stops.add(plan.stops.get(stop)));
        return plan;
    }

    private <V extends Visit> List<V> visits(Supplier<V> maker) {
        var visits = new ArrayList<V>();
        for (var customer : customers) {
            var visit = maker.get();
            visit.site = customer;
            visits.add(visit);
        }
        return visits;
    }

    private <R extends Route> List<R> routes(Supplier<R> maker, List<List<Integer>> numbers, ObjIntConsumer<R> adder) {
        var routes = new ArrayList<R>();
        for (var van : vans) {
            var route = maker.get();
            route.van = van;
            route.depot = depot;
            if (routes.size() < numbers.size()) {
                numbers.get(routes.size()).forEach(number -> adder.accept(route, number - 1));
            }
            routes.add(route);
        }
        return routes;
    }

    /** Gives Timefold's score of some routes, from scratch. */
    public Function<List<List<Integer>>, HardSoftLongScore> judge() {
        SolutionManager<Routing, HardSoftLongScore> manager = SolutionManager.create(SolverFactory.create(config("")));
        return routes -> requireNonNull(manager.update(with(routes)));
    }
}
