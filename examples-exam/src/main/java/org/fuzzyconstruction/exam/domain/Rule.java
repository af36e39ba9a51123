package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;

/**
 * One rule of a timetable. A {@link HardRule} or {@link SoftRule} also states itself for the plugin's tables. A new
 * rule is one such class, a line in {@link Rulebook}, and its recount in the package {@code check}.
 */
public interface Rule {
    Constraint constraint(ConstraintFactory factory);
}
