package org.fuzzyconstruction.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;

/** Draws the results.csv of {@code timetable benchmark}: on how many instances each solver ends free of clashes. */
final class Chart {
    private static final int ROW_HEIGHT = 24;
    private static final int TOP = 56;
    private static final int LABEL_WIDTH = 270;
    private static final int FULL_BAR = 240;

    private Chart() {}

    static String draw(Path resultsFile) throws IOException {
        List<CSVRecord> results;
        try (var reader = Files.newBufferedReader(resultsFile)) {
            results =
                    CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
        }
        if (results.isEmpty() || !results.get(0).isMapped("cost")) {
            throw new BadInputException("%s: this is not the results.csv of a benchmark.", resultsFile);
        }
        var clashFree =
                results.stream().filter(result -> !result.get("cost").isEmpty()).toList();
        var bestCosts = clashFree.stream().collect(toMap(result -> result.get("instance"), Chart::cost, Math::min));
        var ratios = new LinkedHashMap<String, DoubleSummaryStatistics>();
        results.forEach(result -> ratios.putIfAbsent(result.get("solver"), new DoubleSummaryStatistics()));
        clashFree.forEach(result -> requireNonNull(ratios.get(result.get("solver")))
                .accept(cost(result) / requireNonNull(bestCosts.get(result.get("instance")))));
        long instances = results.stream()
                .map(result -> result.get("instance"))
                .distinct()
                .count();
        var ranked = ratios.entrySet().stream()
                .sorted(Comparator.comparingLong((Map.Entry<String, DoubleSummaryStatistics> solver) ->
                                -solver.getValue().getCount())
                        .thenComparingDouble(solver -> solver.getValue().getCount() == instances
                                ? solver.getValue().getAverage()
                                : 0))
                .toList();
        String rows = IntStream.range(0, ranked.size())
                .mapToObj(row ->
                        row(row, ranked.get(row).getKey(), ranked.get(row).getValue(), instances))
                .collect(joining());
        String headings = """
                <text x="%s" y="32" font-weight="bold">Instances free of clashes, of %s</text>
                <text x="570" y="32" font-weight="bold">Mean cost, as a multiple of the best</text>
                """.formatted(LABEL_WIDTH, instances);
        return Svg.page(
                820, TOP + ROW_HEIGHT * ranked.size(), "<g font-size=\"13\">\n%s%s</g>\n".formatted(headings, rows));
    }

    /** Only a solver that is free of clashes everywhere is compared by cost. */
    private static String row(int index, String solver, DoubleSummaryStatistics ratios, long instances) {
        int y = TOP + ROW_HEIGHT * index;
        long bar = FULL_BAR * ratios.getCount() / instances;
        return """
                <text x="%s" y="%s" text-anchor="end">%s</text>
                <rect x="%s" y="%s" width="%s" height="16" fill="#2563a8"/><text x="%s" y="%2$s">%s</text>
                <text x="570" y="%2$s">%s</text>
                """.formatted(
                        LABEL_WIDTH - 10,
                        y,
                        Svg.escape(solver),
                        LABEL_WIDTH,
                        y - 13,
                        bar,
                        LABEL_WIDTH + bar + 6,
                        ratios.getCount(),
                        ratios.getCount() == instances ? Phrases.decimal(ratios.getAverage(), 2) : "");
    }

    private static double cost(CSVRecord result) {
        return Double.parseDouble(result.get("cost"));
    }
}
