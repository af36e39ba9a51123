/** Runs Timefold on a timetable, and makes the best of a result that is not feasible. */
@NullMarked
package org.fuzzyconstruction.exam.solver;

import org.jspecify.annotations.NullMarked;
