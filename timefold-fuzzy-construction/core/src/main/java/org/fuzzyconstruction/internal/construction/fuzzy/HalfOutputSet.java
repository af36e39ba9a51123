package org.fuzzyconstruction.internal.construction.fuzzy;

/**
 * The output set on one side of its cut point, integrated exactly. With t running from 0 at the cut point to 1 at the
 * end of the scale, the set is the highest of three clipped curves: medium (1 - t), the outer term (t), and "very"
 * the outer term (t squared).
 */
final class HalfOutputSet {
    /** Where t squared meets 1 - t. */
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private double area;
    private double moment;
    private double reached;

    /** Takes the height at which each curve is clipped. */
    HalfOutputSet(double medium, double outer, double very) {
        double veryMeetsMedium = overtakes(very, medium, Math.sqrt(medium), GOLDEN_SECTION);
        double mediumEnds = Math.min(overtakes(outer, medium, medium, 0.5), veryMeetsMedium);
        extend(Math.min(1 - medium, mediumEnds), medium, 0, 0);
        extend(mediumEnds, 1, -1, 0);
        extend(outer, 0, 1, 0);
        if (very > outer) {
            extend(Math.sqrt(outer), outer, 0, 0);
            extend(Math.sqrt(very), 0, 0, 1);
        }
        extend(1, Math.max(outer, very), 0, 0);
    }

    double area() {
        return area;
    }

    /** About the cut point. */
    double moment() {
        return moment;
    }

    /** Where a rising curve of this height first meets medium: on medium's plateau, or else on its slope. */
    private static double overtakes(double height, double medium, double atPlateau, double atSlope) {
        return Math.min(height >= medium ? atPlateau : 1, Math.max(atSlope, 1 - height));
    }

    /** Continues the outline up to {@code end} along the polynomial with these coefficients. */
    private void extend(double end, double constant, double linear, double square) {
        if (end <= reached) {
            return;
        }
        double start = reached;
        double first = end - start;
        double second = (end * end - start * start) / 2;
        double third = (end * end * end - start * start * start) / 3;
        double fourth = second * (end * end + start * start) / 2;
        area += constant * first + linear * second + square * third;
        moment += constant * second + linear * third + square * fourth;
        reached = end;
    }
}
