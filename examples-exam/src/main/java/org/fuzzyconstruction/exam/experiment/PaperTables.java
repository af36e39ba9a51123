package org.fuzzyconstruction.exam.experiment;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Phrases;

/** Lays our results beside the paper's Tables 5 to 10. */
public final class PaperTables {
    /** By the stem of the file name, in order. */
    public static final SortedMap<String, String> TITLES = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
            "table-05", "Table 5: cut points",
            "table-06", "Table 6: cost per student",
            "table-07", "Table 7: best costs of constructive methods",
            "table-08", "Table 8: skipped exams",
            "table-09", "Table 9: rescheduling iterations",
            "table-10", "Table 10: seconds for one pass")));

    private static final List<String> TABLE_7_COLUMNS =
            List.of("carter_1996", "burke_newall_2004", "burke_2007", "patat_2004", "paper_fuzzy");

    private final List<Series> series;
    private final Published published;

    PaperTables(List<Series> series, Published published) {
        this.series = series;
        this.published = published;
    }

    Map<String, Grid> all() {
        return new TreeMap<>(Map.of(
                "table-05", cutPoints(),
                "table-06",
                        beside(
                                List.of("clash-free runs", "best", "mean", "worst", "std dev"),
                                List.of("cost_best", "cost_mean", "cost_worst", "cost_std_dev"),
                                one -> concat(
                                        List.of(one.statistics(Series.Run::cost).getCount() + "/"
                                                + one.runs().size()),
                                        spread(one, Series.Run::cost, 2))),
                "table-07", bestCosts(),
                "table-08",
                        beside(
                                List.of("skipped"),
                                List.of("skipped"),
                                one -> List.of(String.valueOf(one.runs().get(0).skipped()))),
                "table-09",
                        beside(
                                List.of("fewest", "mean", "most", "std dev"),
                                List.of("iterations_mean"),
                                one -> spread(one, Series.Run::iterations, 1)),
                "table-10",
                        beside(
                                List.of("shortest", "mean", "longest", "std dev"),
                                List.of("seconds_mean"),
                                one -> spread(one, Series.Run::seconds, 4))));
    }

    private Grid cutPoints() {
        return new Grid(
                List.of("instance", "ordering", "re-tuned", "paper"),
                series.stream()
                        .filter(one -> one.tuning() == Series.Tuning.GRID)
                        .map(one -> List.of(
                                one.instance(),
                                one.ordering(),
                                one.cutPoints(),
                                published.figure(one.instance(), one.ordering(), "cut_points")))
                        .toList());
    }

    private Grid bestCosts() {
        var rows = published.instances().stream()
                .map(instance -> concat(
                        List.of(
                                instance,
                                bestCost(instance, Series.Tuning.PAPER),
                                bestCost(instance, Series.Tuning.GRID)),
                        TABLE_7_COLUMNS.stream()
                                .map(column -> published.table7(instance, column))
                                .toList()))
                .toList();
        return new Grid(concat(List.of("instance", "ours at Table 5", "ours re-tuned"), TABLE_7_COLUMNS), rows);
    }

    private String bestCost(String instance, Series.Tuning tuning) {
        return Phrases.decimal(
                series.stream()
                        .filter(one -> one.instance().equals(instance) && one.tuning() == tuning)
                        .mapToDouble(one -> one.statistics(Series.Run::cost).getMin())
                        .min()
                        .orElseThrow(),
                2);
    }

    private Grid beside(List<String> ourColumns, List<String> paperColumns, Function<Series, List<String>> ours) {
        var header = concat(
                concat(List.of("instance", "ordering", "cut points"), ourColumns),
                paperColumns.stream()
                        .map(column -> "paper "
                                + column.replaceFirst("^cost_|^iterations_|^seconds_", "")
                                        .replace('_', ' '))
                        .toList());
        return new Grid(
                header,
                series.stream()
                        .map(one -> concat(
                                concat(
                                        List.of(
                                                one.instance(),
                                                one.ordering(),
                                                one.tuning().toString()),
                                        ours.apply(one)),
                                paperColumns.stream()
                                        .map(column -> published.figure(one.instance(), one.ordering(), column))
                                        .toList()))
                        .toList());
    }

    private static List<String> spread(Series one, ToDoubleFunction<Series.Run> figure, int places) {
        var statistics = one.statistics(figure);
        return DoubleStream.of(statistics.getMin(), statistics.getAverage(), statistics.getMax(), one.deviation(figure))
                .mapToObj(value -> statistics.getCount() == 0 ? "" : Phrases.decimal(value, places))
                .toList();
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
