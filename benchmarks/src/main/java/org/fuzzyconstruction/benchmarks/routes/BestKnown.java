package org.fuzzyconstruction.benchmarks.routes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.term.BadInputException;

/** The published routes of an instance, from the {@code .sol} file beside it, and what the model makes of them. */
public record BestKnown(Instance instance, List<List<Integer>> routes, long cost) {
    private static final Pattern ROUTE = Pattern.compile("Route #\\d+:(.*)");

    /** In the order of their names. */
    public static List<BestKnown> in(Path folder) throws IOException {
        try (var files = Files.list(folder)) {
            var all = files.filter(file -> file.toString().endsWith(".vrp"))
                    .sorted()
                    .map(BestKnown::of)
                    .toList();
            if (all.isEmpty()) {
                throw new BadInputException("%s: the folder has no .vrp file.", folder);
            }
            return all;
        }
    }

    public static BestKnown of(Path vrpFile) {
        var instance = VrpFile.read(vrpFile);
        var file = vrpFile.resolveSibling(instance.name() + ".sol");
        var served = new HashSet<Integer>();
        var routes = new ArrayList<List<Integer>>();
        for (var line : Line.allOf(file)) {
            var route = ROUTE.matcher(line.text());
            if (route.matches()) {
                routes.add(
                        customersOf(new Line(file, line.number(), route.group(1).strip()), instance, served));
            }
        }
        if (routes.isEmpty()
                || routes.size() > instance.vans().size()
                || (!instance.hasPrizes()
                        && served.size() < instance.customers().size())) {
            throw new BadInputException(
                    "%s: its %d routes serve %d customers, but the instance has %d vehicles and %d customers.",
                    file,
                    routes.size(),
                    served.size(),
                    instance.vans().size(),
                    instance.customers().size());
        }
        var score = instance.judge().apply(routes);
        if (!score.isFeasible()) {
            throw new BadInputException("%s: the routes break a capacity or a time window (%s).", file, score);
        }
        return new BestKnown(instance, routes, -score.softScore());
    }

    private static List<Integer> customersOf(Line line, Instance instance, Set<Integer> served) {
        var customers = new ArrayList<Integer>();
        for (String word : line.text().isEmpty() ? List.<String>of() : line.words()) {
            var own = new Line(line.file(), line.number(), word);
            int customer = own.count(1, instance.customers().size());
            if (!served.add(customer)) {
                throw own.fault("a customer that is not yet on a route");
            }
            customers.add(customer);
        }
        return customers;
    }

    public double percentAbove(long someCost) {
        return 100.0 * (double) (someCost - cost) / (double) cost;
    }
}
