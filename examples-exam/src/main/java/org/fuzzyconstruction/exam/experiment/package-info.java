/** The comparison with Timefold's heuristics, the paper's experiment, and universities to try them on. */
@NullMarked
package org.fuzzyconstruction.exam.experiment;

import org.jspecify.annotations.NullMarked;
