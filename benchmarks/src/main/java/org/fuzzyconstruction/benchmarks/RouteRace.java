package org.fuzzyconstruction.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyconstruction.benchmarks.routes.BestKnown;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.exam.term.BadInputException;

/** Every {@link RouteSolver} on one instance, one after the other. */
record RouteRace(BestKnown best, Map<RouteSolver, Routed> results) {
    /** The map stays legible up to about so many customers. */
    private static final int CUSTOMERS_ON_A_MAP = 250;

    /** Also draws {@code routes-progress.svg} and {@code routes.svg}. */
    static Grid measure(Path fileOrFolder, int seconds, Path pictures) throws IOException {
        var instances =
                Files.isDirectory(fileOrFolder) ? BestKnown.in(fileOrFolder) : List.of(BestKnown.of(fileOrFolder));
        if (!Files.isDirectory(pictures) || !Files.isWritable(pictures)) {
            throw new BadInputException("%s: the pictures need a folder that exists and can be written to.", pictures);
        }
        var races = instances.stream()
                .map(best -> of(best, Duration.ofSeconds(seconds)))
                .toList();
        var labels = Stream.of(RouteSolver.values()).map(solver -> solver.label).toList();
        var chart = new ProgressChart("Per cent above the best known", labels, -1, seconds);
        Files.writeString(
                pictures.resolve("routes-progress.svg"),
                chart.draw(races.stream().map(RouteRace::panel).toList()));
        var mapped = Collections.min(
                races,
                Comparator.comparingInt(
                        race -> Math.abs(race.best.instance().customers().size() - CUSTOMERS_ON_A_MAP)));
        Files.writeString(pictures.resolve("routes.svg"), RouteMap.draw(mapped, seconds));
        return new Grid(
                Stream.of(List.of("instance", "stops"), labels, List.of("our first, s"))
                        .flatMap(List::stream)
                        .toList(),
                races.stream().map(RouteRace::row).toList());
    }

    static RouteRace of(BestKnown best, Duration limit) {
        var results = new EnumMap<RouteSolver, Routed>(RouteSolver.class);
        Stream.of(RouteSolver.values()).forEach(solver -> results.put(solver, solver.solve(best.instance(), limit)));
        var race = new RouteRace(best, results);
        System.err.println(String.join(", ", race.row()));
        return race;
    }

    private List<String> row() {
        var row = new ArrayList<>(List.of(
                best.instance().name(),
                String.valueOf(best.instance().customers().size())));
        results.forEach((solver, routed) -> row.add(solver.canModel(best.instance()) ? routed.percentAbove(best) : ""));
        row.add(requireNonNull(results.get(RouteSolver.OURS)).race().secondsToFirst());
        return row;
    }

    private ProgressChart.Panel panel() {
        return new ProgressChart.Panel(
                best.instance().name(),
                results.values().stream().map(Routed::race).toList(),
                best::percentAbove);
    }
}
