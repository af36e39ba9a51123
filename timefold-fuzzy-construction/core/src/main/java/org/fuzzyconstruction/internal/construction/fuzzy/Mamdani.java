package org.fuzzyconstruction.internal.construction.fuzzy;

import java.util.List;

/**
 * Mamdani inference: min for "and" and for clipping, max to aggregate, centre of gravity to defuzzify. The hedge
 * "very" squares a grade. See Asmuni, Burke, Garibaldi and McCollum (2009), sections 3.2 and 4.
 */
public final class Mamdani {

    /** Weights that differ only by rounding noise must tie, because the order of ties is part of the method. */
    private static final double PRECISION = 1e12;

    private final Partition[] inputs;
    private final double outputCut;
    private final RuleTable rules;

    /** Takes a cut point for each input, then the output's. */
    public Mamdani(List<Double> cutPoints, RuleTable rules) {
        int inputCount = cutPoints.size() - 1;
        this.inputs = cutPoints.stream().limit(inputCount).map(Partition::new).toArray(Partition[]::new);
        this.outputCut = cutPoints.get(inputCount);
        this.rules = rules;
    }

    /** The weight, in [0, 1], of inputs in [0, 1]. */
    public double infer(double... values) {
        var strengths = new double[OutputTerm.VH.ordinal() + 1];
        fire(values, 0, 0, 1, strengths);
        return Math.rint(centreOfGravity(strengths) * PRECISION) / PRECISION;
    }

    private void fire(double[] values, int input, int rule, double strength, double[] strengths) {
        if (input == inputs.length) {
            int consequent = rules.consequent(rule).ordinal();
            strengths[consequent] = Math.max(strengths[consequent], strength);
            return;
        }
        for (int term = 0; term < Partition.TERM_COUNT; term++) {
            double grade = inputs[input].grade(term, values[input]);
            if (grade > 0) {
                fire(values, input + 1, rule * Partition.TERM_COUNT + term, Math.min(strength, grade), strengths);
            }
        }
    }

    private double centreOfGravity(double[] strengths) {
        double medium = strengths[OutputTerm.M.ordinal()];
        var below = new HalfOutputSet(medium, strengths[OutputTerm.S.ordinal()], strengths[OutputTerm.VS.ordinal()]);
        var above = new HalfOutputSet(medium, strengths[OutputTerm.H.ordinal()], strengths[OutputTerm.VH.ordinal()]);
        double rest = 1 - outputCut;
        double area = outputCut * below.area() + rest * above.area();
        double momentAboutCut = rest * rest * above.moment() - outputCut * outputCut * below.moment();
        // Without area, only a term that has shrunk to the cut point fired.
        return area == 0 ? outputCut : outputCut + momentAboutCut / area;
    }
}
