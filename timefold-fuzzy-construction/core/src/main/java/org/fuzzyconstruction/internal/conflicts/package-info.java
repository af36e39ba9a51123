/** Constraints as arrays, with one class for each kind of term. */
@NullMarked
package org.fuzzyconstruction.internal.conflicts;

import org.jspecify.annotations.NullMarked;
