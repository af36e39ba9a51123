/** The score-backed side: all that is known of the problem comes from trying values and reading the score. */
@NullMarked
package org.fuzzyconstruction.internal.construction.score;

import org.jspecify.annotations.NullMarked;
