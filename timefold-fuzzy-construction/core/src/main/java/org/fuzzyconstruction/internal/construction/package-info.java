/** Phase 1 put to work on a solution. Start reading at {@code SolutionBuilder}, and for the paper at {@code pass.Pass}. */
@NullMarked
package org.fuzzyconstruction.internal.construction;

import org.jspecify.annotations.NullMarked;
