/** Mamdani inference over triangular terms. */
@NullMarked
package org.fuzzyconstruction.internal.construction.fuzzy;

import org.jspecify.annotations.NullMarked;
