package org.fuzzyconstruction.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.benchmarks.routes.Instance;
import org.fuzzyconstruction.benchmarks.routes.Place;
import org.fuzzyconstruction.benchmarks.routes.Site;

/** Draws the routes that each solver ended with, side by side. The legs to and from the depot are faint. */
final class RouteMap {
    private static final int SIDE = 230;
    private static final int MARGIN = 12;
    private static final int TOP = 68;
    private static final int GOLDEN_ANGLE = 137;

    private final Instance instance;
    private final DoubleSummaryStatistics across;
    private final DoubleSummaryStatistics along;

    private RouteMap(Instance instance) {
        this.instance = instance;
        var places = Stream.concat(Stream.of(instance.depot()), instance.customers().stream())
                .map(Site::place)
                .toList();
        across = places.stream().mapToDouble(Place::x).summaryStatistics();
        along = places.stream().mapToDouble(Place::y).summaryStatistics();
    }

    static String draw(RouteRace race, int seconds) {
        var instance = race.best().instance();
        var map = new RouteMap(instance);
        var body = new StringBuilder(Svg.title("The routes of %s after %d s, and their cost above the best known"
                .formatted(instance.name(), seconds)));
        race.results()
                .forEach((solver, routed) -> body.append(map.panel(
                        solver,
                        routed,
                        solver.canModel(instance) ? routed.percentAbove(race.best()) : "no such model")));
        return Svg.page(race.results().size() * (SIDE + 2 * MARGIN), TOP + SIDE + MARGIN, body.toString());
    }

    private String panel(RouteSolver solver, Routed routed, String result) {
        var routes = routed.routes().stream().filter(route -> !route.isEmpty()).toList();
        return """
                <g transform="translate(%s %s)"><text y="-14" font-size="12">%s: <tspan font-weight="bold">%s</tspan></text>
                %s<path d="M%sh0" stroke="#000" stroke-width="7" stroke-linecap="square"/></g>
                """.formatted(
                        MARGIN + solver.ordinal() * (SIDE + 2 * MARGIN),
                        TOP,
                        solver.label,
                        result,
                        IntStream.range(0, routes.size())
                                .mapToObj(index -> route(index, routes.get(index)))
                                .collect(Collectors.joining()),
                        pointOf(instance.depot()));
    }

    private String route(int index, List<Integer> customers) {
        var points = customers.stream()
                .map(number -> pointOf(instance.customers().get(number - 1)))
                .toList();
        return """
                <g fill="none" stroke="hsl(%s,70%%,40%%)"><path d="M%sL%sL%s" opacity=".15"/><path d="M%s" stroke-width="1.3" stroke-linejoin="round"/></g>
                """.formatted(
                        index * GOLDEN_ANGLE % 360,
                        points.get(0),
                        pointOf(instance.depot()),
                        points.get(points.size() - 1),
                        String.join("L", points));
    }

    private String pointOf(Site site) {
        double scale = SIDE / Math.max(1, Math.max(across.getMax() - across.getMin(), along.getMax() - along.getMin()));
        return Math.round(scale * (site.place().x() - across.getMin())) + " "
                + Math.round(scale * (along.getMax() - site.place().y()));
    }
}
