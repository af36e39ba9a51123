package org.fuzzyconstruction.benchmarks.lists;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.benchmarks.routes.Instance;
import org.fuzzyconstruction.benchmarks.routes.Place;
import org.fuzzyconstruction.benchmarks.routes.Prizes;
import org.fuzzyconstruction.benchmarks.routes.Site;
import org.fuzzyconstruction.benchmarks.routes.Van;

/** A model, and a way to generate its problem. */
public record Scenario(
        String name,
        Supplier<Object> problems,
        List<Class<?>> entityClasses,
        Class<? extends ConstraintProvider> constraints) {
    public static List<Scenario> all() {
        return List.of(
                Couriers.mixedFleet(),
                Couriers.dayUnderWay(),
                Couriers.pickupsAndDeliveries(),
                Couriers.fairRounds(),
                tooManyCalls(),
                Lines.dueDates(),
                Lines.makespan(),
                JobShop.scenario(),
                Departures.ofVans(),
                Departures.ofLoaders());
    }

    public SolverConfig config(String phasesXml) {
        return SolverConfig.createFromXmlReader(new StringReader("<solver>%s</solver>".formatted(phasesXml)))
                .withSolutionClass(problems.get().getClass())
                .withEntityClassList(entityClasses)
                .withConstraintProviderClass(constraints);
    }

    /** Eight vans have the time for about half of 300 calls. */
    private static Scenario tooManyCalls() {
        var random = new Random(1);
        var depot = new Site(0, new Place(500, 500, Place.Rounding.TO_WHOLES), 0, 0, 4000, 0, 0);
        var calls = IntStream.rangeClosed(1, 300)
                .mapToObj(number -> {
                    var place = new Place(random.nextInt(1000), random.nextInt(1000), Place.Rounding.TO_WHOLES);
                    long ready = random.nextInt(2400);
                    return new Site(number, place, 1, ready, ready + 800, 80, 200 + random.nextInt(600));
                })
                .toList();
        var instance = new Instance("", depot, calls, Collections.nCopies(8, new Van(300, 0, 1)), true);
        return new Scenario(
                "Optional calls",
                instance::unsolved,
                List.of(Prizes.Vehicle.class, Prizes.Stop.class),
                Prizes.Rules.class);
    }
}
