package org.fuzzyconstruction.benchmarks;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws the cost of the best feasible timetable against time, with a panel for each instance. */
final class ProgressChart {
    private static final int COLUMNS = 4;
    private static final int CELL_WIDTH = 205;
    private static final int CELL_HEIGHT = 175;
    private static final int WIDTH = 150;
    private static final int HEIGHT = 115;
    private static final int TOP = 64;
    private static final int DECADES = 4;
    private static final String BUILT_IN = "#b45309";
    private static final String OURS = "#2563a8";

    private ProgressChart() {}

    static String draw(List<Duel> panels, int seconds) {
        return """
                <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" font-family="sans-serif" font-size="11">
                <rect width="100%%" height="100%%" fill="#fff"/>
                <text x="10" y="22" font-size="13"><tspan font-weight="bold">Cost of the best feasible timetable:</tspan> \
                <tspan fill="%s">Timefold's default (dashed)</tspan> and <tspan fill="%s">the README's XML (solid)</tspan></text>
                %s</svg>
                """.formatted(
                        COLUMNS * CELL_WIDTH,
                        TOP + CELL_HEIGHT * ((panels.size() + COLUMNS - 1) / COLUMNS) - 30,
                        BUILT_IN,
                        OURS,
                        IntStream.range(0, panels.size())
                                .mapToObj(index -> panel(index, panels.get(index), seconds))
                                .collect(Collectors.joining()));
    }

    private static String panel(int index, Duel panel, int seconds) {
        String grid = IntStream.rangeClosed(0, DECADES)
                .mapToObj(decade -> (long) Math.pow(10, decade))
                .map(cost ->
                        "<path d=\"M0 %s H%s\" stroke=\"#ddd\"/><text x=\"-4\" y=\"%1$s\" dy=\"4\" text-anchor=\"end\">%s</text>"
                                .formatted(heightOf(cost), WIDTH, cost))
                .collect(Collectors.joining());
        return """
                <g transform="translate(%s %s)"><text y="-10" font-weight="bold">%s</text>%s
                <text y="%s">0</text><text x="%s" y="%5$s" text-anchor="end">%s s</text>
                <path d="%s" fill="none" stroke="%s" stroke-width="2" stroke-dasharray="5 3"/>
                <path d="%s" fill="none" stroke="%s" stroke-width="2"/></g>
                """.formatted(
                        45 + index % COLUMNS * CELL_WIDTH,
                        TOP + index / COLUMNS * CELL_HEIGHT,
                        panel.name().replace("&", "&amp;").replace("<", "&lt;"),
                        grid,
                        HEIGHT + 14,
                        WIDTH,
                        seconds,
                        steps(panel.builtIn(), seconds),
                        BUILT_IN,
                        steps(panel.ours(), seconds),
                        OURS);
    }

    private static long heightOf(long cost) {
        return Math.round(HEIGHT * (1 - Math.min(1, Math.log10(Math.max(1, cost)) / DECADES)));
    }

    /** Empty if it was never feasible. */
    private static String steps(Race race, int seconds) {
        var heights = new TreeMap<Long, Long>();
        race.progress().stream()
                .filter(point -> point.broken() == 0)
                .forEach(point -> heights.put(
                        Math.min(WIDTH, Math.round(WIDTH * point.seconds() / seconds)), heightOf(point.cost())));
        var path = new StringBuilder();
        heights.forEach((x, y) -> path.append((path.isEmpty() ? "M%s %s" : "H%sV%s").formatted(x, y)));
        return path.isEmpty() ? "" : path + "H" + WIDTH;
    }
}
