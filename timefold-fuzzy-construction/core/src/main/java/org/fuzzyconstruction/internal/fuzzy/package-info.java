/** Mamdani inference over triangular terms. */
@NullMarked
package org.fuzzyconstruction.internal.fuzzy;

import org.jspecify.annotations.NullMarked;
