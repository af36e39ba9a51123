package org.fuzzyconstruction.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws the best feasible solution against time, on a logarithmic scale, with a panel for each instance.
 *
 * @param solvers of which the last is ours
 * @param lowestPower of ten, at the foot of the scale
 */
record ProgressChart(String title, List<String> solvers, int lowestPower, int seconds) {
    private static final int COLUMNS = 4;
    private static final int CELL_WIDTH = 205;
    private static final int CELL_HEIGHT = 175;
    private static final int WIDTH = 150;
    private static final int HEIGHT = 115;
    private static final int TOP = 84;
    private static final int DECADES = 4;
    private static final String OUR_STROKE = "stroke=\"#2563a8\"";
    private static final List<String> STROKES = List.of(
            "stroke=\"#b45309\" stroke-dasharray=\"5 3\"",
            "stroke=\"#6b7280\" stroke-dasharray=\"2 2\"",
            "stroke=\"#15803d\" stroke-dasharray=\"8 2 2 2\"");

    /** @param measure turns a cost into what is drawn */
    record Panel(String name, List<Race> races, LongToDoubleFunction measure) {}

    String draw(List<Panel> panels) {
        return Svg.page(
                COLUMNS * CELL_WIDTH,
                TOP + CELL_HEIGHT * ((panels.size() + COLUMNS - 1) / COLUMNS) - 30,
                Svg.title(title)
                        + joined(solvers.size(), this::legend)
                        + joined(panels.size(), index -> panel(index, panels.get(index))));
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private String legend(int solver) {
        int left = 10 + solver * CELL_WIDTH;
        return line(solver, "M%s 40h30".formatted(left))
                + "<text x=\"%s\" y=\"44\">%s</text>\n".formatted(left + 36, solvers.get(solver));
    }

    private String line(int solver, String path) {
        return "<path d=\"%s\" fill=\"none\" stroke-width=\"2\" %s/>\n"
                .formatted(path, solver == solvers.size() - 1 ? OUR_STROKE : STROKES.get(solver));
    }

    private String panel(int index, Panel panel) {
        return """
                <g transform="translate(%s %s)"><text y="-10" font-weight="bold">%s</text>%s
                <text y="%s">0</text><text x="%s" y="%5$s" text-anchor="end">%s s</text>
                %s</g>
                """.formatted(
                        45 + index % COLUMNS * CELL_WIDTH,
                        TOP + index / COLUMNS * CELL_HEIGHT,
                        Svg.escape(panel.name),
                        joined(DECADES + 1, this::gridLine),
                        HEIGHT + 14,
                        WIDTH,
                        seconds,
                        joined(solvers.size(), solver -> line(solver, steps(panel.races.get(solver), panel.measure))));
    }

    private String gridLine(int decade) {
        var value = BigDecimal.ONE.scaleByPowerOfTen(lowestPower + decade);
        return "<path d=\"M0 %s H%s\" stroke=\"#ddd\"/><text x=\"-4\" y=\"%1$s\" dy=\"4\" text-anchor=\"end\">%s</text>"
                .formatted(heightOf(value.doubleValue()), WIDTH, value.toPlainString());
    }

    private long heightOf(double value) {
        double decades = Math.log10(Math.max(Math.pow(10, lowestPower), value)) - lowestPower;
        return Math.round(HEIGHT * (1 - Math.min(1, decades / DECADES)));
    }

    /** Empty if it was never feasible. */
    private String steps(Race race, LongToDoubleFunction measure) {
        var heights = new TreeMap<Long, Long>();
        race.progress().stream()
                .filter(point -> point.broken() == 0)
                .forEach(point -> heights.put(
                        Math.min(WIDTH, Math.round(WIDTH * point.seconds() / seconds)),
                        heightOf(measure.applyAsDouble(point.cost()))));
        var path = new StringBuilder();
        heights.forEach((x, y) -> path.append((path.isEmpty() ? "M%s %s" : "H%sV%s").formatted(x, y)));
        return path.isEmpty() ? "" : path + "H" + WIDTH;
    }
}
