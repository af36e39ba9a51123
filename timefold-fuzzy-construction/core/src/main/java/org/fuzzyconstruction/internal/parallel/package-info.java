/** Running tasks on several threads while the solver's own thread watches for termination. */
@NullMarked
package org.fuzzyconstruction.internal.parallel;

import org.jspecify.annotations.NullMarked;
