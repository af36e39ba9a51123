package org.fuzzyconstruction.internal.construction.ordering;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fuzzyconstruction.internal.construction.fuzzy.RuleTable;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Strategy;
import org.jspecify.annotations.Nullable;

/** A single criterion, or a fuzzy model of two or three. A single criterion has no cut points. */
public record Ordering(List<Measure> measures, List<Double> cutPoints, RuleTable rules) {
    public static final List<Measure> DEFAULT_MEASURES = List.of(Measure.SD, Measure.LE);

    /**
     * The default where the score is all there is to go by. Rescheduling is dear there, so unlike in the paper's
     * Table 2, even a small item goes early when its slots run out.
     */
    public static final Ordering SATURATION_FIRST =
            of(DEFAULT_MEASURES, null, RuleTable.parse("H,VH,VH; S,M,H; VS,S,M"));

    private static final double DEFAULT_CUT_POINT = 0.5;

    /** Fills in what is not given, and checks that what is given fits the criteria. */
    public static Ordering of(List<Measure> measures, @Nullable List<Double> cutPoints, @Nullable RuleTable rules) {
        var plain = new Ordering(
                measures,
                Collections.nCopies(measures.size() == 1 ? 0 : measures.size() + 1, DEFAULT_CUT_POINT),
                RuleTable.balanced(measures.stream().map(Measure.SD::equals).toList()));
        if (!plain.isFuzzy() && (cutPoints != null || rules != null)) {
            throw new IllegalArgumentException(("The ordering (%s) is a single criterion, so it takes no cut points or"
                            + " rules. Maybe you meant a fuzzy one, such as SD+LE?")
                    .formatted(plain.name()));
        }
        if (cutPoints != null && cutPoints.size() != plain.cutPoints.size()) {
            throw new IllegalArgumentException(
                    "The ordering (%s) needs %d cut points, one for each input and one for the output, but got %d."
                            .formatted(plain.name(), plain.cutPoints.size(), cutPoints.size()));
        }
        if (rules != null && rules.size() != plain.rules.size()) {
            throw new IllegalArgumentException("The ordering (%s) needs %d rules, but got %d. Its default rules are %s."
                    .formatted(plain.name(), plain.rules.size(), rules.size(), plain.rules));
        }
        return new Ordering(
                measures, cutPoints == null ? plain.cutPoints : cutPoints, rules == null ? plain.rules : rules);
    }

    public static List<Double> parseCutPoints(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(part -> parseCutPoint(part.strip(), text))
                .toList();
    }

    private static double parseCutPoint(String part, String text) {
        if (part.matches("\\d+\\.?\\d*|\\.\\d+") && Double.parseDouble(part) <= 1) {
            return Double.parseDouble(part);
        }
        throw new IllegalArgumentException(
                "The cut point (%s) in (%s) is not a number in [0, 1]. Write them like 0.5,0.25,0.25."
                        .formatted(part, text));
    }

    /** A pass by this ordering, as the paper makes it. */
    public Strategy on(Board board, Traits traits) {
        return on(board, traits, Strategy.lastOfEquals(board.slotCount()));
    }

    public Strategy on(Board board, Traits traits, int[] tieOrder) {
        return new Strategy(new OrderingWeights(this, traits, board), tieOrder);
    }

    public boolean isFuzzy() {
        return measures.size() > 1;
    }

    public Ordering withCutPoints(List<Double> newCutPoints) {
        return new Ordering(measures, newCutPoints, rules);
    }

    public String name() {
        return measures.stream().map(Measure::name).collect(joining("+"));
    }

    /** As {@link #parseCutPoints} reads them. */
    public String cutPointsText() {
        return cutPoints.stream()
                .map(cut -> BigDecimal.valueOf(cut).stripTrailingZeros().toPlainString())
                .collect(joining(","));
    }
}
