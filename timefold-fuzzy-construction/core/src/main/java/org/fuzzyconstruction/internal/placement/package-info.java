/** Passes put to work on a user's solution: by the score, or on the arrays and then adopted and repaired. */
@NullMarked
package org.fuzzyconstruction.internal.placement;

import org.jspecify.annotations.NullMarked;
