package org.fuzzyconstruction.benchmarks;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.listener.AlgorithmStartsListener;
import com.graphhopper.jsprit.core.algorithm.listener.IterationEndsListener;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.cost.AbstractForwardVehicleRoutingTransportCosts;
import com.graphhopper.jsprit.core.problem.driver.Driver;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Coordinate;
import com.graphhopper.jsprit.core.util.Solutions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyconstruction.benchmarks.routes.Instance;
import org.fuzzyconstruction.benchmarks.routes.Site;
import org.jspecify.annotations.Nullable;

/** jsprit on two threads, with Timefold as the judge of its routes. A vehicle's id is its place in the fleet. */
final class JspritSolver {
    private final Instance instance;
    private final double limit;
    private final long start = System.nanoTime();
    private final NavigableMap<Double, List<List<Integer>>> routesBySecond = new TreeMap<>();
    private double leastCost = Double.POSITIVE_INFINITY;

    private JspritSolver(Instance instance, Duration limit) {
        this.instance = instance;
        this.limit = (double) limit.toMillis() / 1e3;
    }

    static Routed solve(Instance instance, Duration limit) {
        System.gc();
        return new JspritSolver(instance, limit).solve();
    }

    private Routed solve() {
        var problem = problem();
        // Its threshold falls over 2,000 iterations, so a small instance has several runs, each from the best so far.
        var found = algorithmFor(problem).searchSolutions();
        while (seconds() < limit) {
            var again = algorithmFor(problem);
            again.addInitialSolution(Solutions.bestOf(found));
            found = again.searchSolutions();
        }
        var judge = instance.judge();
        return new Routed(
                new Race(routesBySecond.entrySet().stream()
                        .map(best -> Race.Point.of(best.getKey(), judge.apply(best.getValue())))
                        .toList()),
                routesBySecond.isEmpty()
                        ? List.of()
                        : routesBySecond.lastEntry().getValue());
    }

    /** Its default construction, by regret, is too slow for the larger instances. */
    private VehicleRoutingAlgorithm algorithmFor(VehicleRoutingProblem problem) {
        var algorithm = Jsprit.Builder.newInstance(problem)
                .setProperty(Jsprit.Parameter.CONSTRUCTION, Jsprit.Construction.BEST_INSERTION.toString())
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .setProperty(Jsprit.Parameter.THREADS, "2")
                .setProperty(Jsprit.Parameter.FIXED_COST_PARAM, "0.5")
                .buildAlgorithm();
        algorithm.addListener((AlgorithmStartsListener) (same, own, solutions) -> keepBest(solutions));
        algorithm.addListener((IterationEndsListener) (iteration, same, solutions) -> keepBest(solutions));
        algorithm.setPrematureAlgorithmTermination(found -> seconds() > limit);
        return algorithm;
    }

    private double seconds() {
        return (double) (System.nanoTime() - start) / 1e9;
    }

    private void keepBest(Collection<VehicleRoutingProblemSolution> solutions) {
        var best = Solutions.bestOf(solutions);
        if (best.getCost() < leastCost && best.getUnassignedJobs().isEmpty() && seconds() <= limit) {
            leastCost = best.getCost();
            var routes = new ArrayList<>(Collections.nCopies(instance.vans().size(), List.<Integer>of()));
            for (var route : best.getRoutes()) {
                routes.set(
                        Integer.parseInt(route.getVehicle().getId()),
                        route.getActivities().stream()
                                .map(visit -> visit.getLocation().getIndex())
                                .toList());
            }
            routesBySecond.put(seconds(), routes);
        }
    }

    private VehicleRoutingProblem problem() {
        var problem = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(new Distances());
        IntStream.range(0, instance.vans().size()).mapToObj(this::vehicle).forEach(problem::addVehicle);
        for (var site : instance.customers()) {
            problem.addJob(Service.Builder.newInstance(String.valueOf(site.number()))
                    .setLocation(locationOf(site))
                    .addSizeDimension(0, Math.toIntExact(site.demand()))
                    .setServiceTime((double) site.serviceTime())
                    .setTimeWindow(TimeWindow.newInstance((double) site.ready(), (double) site.due()))
                    .build());
        }
        return problem.build();
    }

    private Vehicle vehicle(int index) {
        var van = instance.vans().get(index);
        return VehicleImpl.Builder.newInstance(String.valueOf(index))
                .setStartLocation(locationOf(instance.depot()))
                .setEarliestStart((double) instance.depot().ready())
                .setType(VehicleTypeImpl.Builder.newInstance(van.toString())
                        .addCapacityDimension(0, Math.toIntExact(van.capacity()))
                        .setFixedCost((double) van.fixedCost())
                        .setCostPerDistance((double) van.costPerDistance())
                        .build())
                .build();
    }

    private static Location locationOf(Site site) {
        return Location.Builder.newInstance()
                .setId(String.valueOf(site.number()))
                .setIndex(site.number())
                .setCoordinate(
                        Coordinate.newInstance(site.place().x(), site.place().y()))
                .setUserData(site)
                .build();
    }

    private static final class Distances extends AbstractForwardVehicleRoutingTransportCosts {
        @Override
        public double getDistance(Location from, Location to, double time, @Nullable Vehicle vehicle) {
            return (double) ((Site) from.getUserData()).distanceTo((Site) to.getUserData());
        }

        @Override
        public double getTransportTime(
                Location from, Location to, double time, @Nullable Driver driver, @Nullable Vehicle vehicle) {
            return getDistance(from, to, time, vehicle);
        }

        @Override
        public double getTransportCost(
                Location from, Location to, double time, @Nullable Driver driver, @Nullable Vehicle vehicle) {
            double rate = vehicle == null ? 1 : vehicle.getType().getVehicleCostParams().perDistanceUnit;
            return rate * getDistance(from, to, time, vehicle);
        }
    }
}
