/** One pass of the paper's Figure 1: greedy placement, hardest item first, then rescheduling. */
@NullMarked
package org.fuzzyconstruction.internal.construction.pass;

import org.jspecify.annotations.NullMarked;
