package org.fuzzyconstruction.exam.cli;

import org.fuzzyconstruction.exam.check.Evaluation;

final class ExitStatus {
    static final int FEASIBLE = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;

    private ExitStatus() {}

    static int of(Evaluation evaluation) {
        return evaluation.isFeasible() ? FEASIBLE : INFEASIBLE;
    }
}
