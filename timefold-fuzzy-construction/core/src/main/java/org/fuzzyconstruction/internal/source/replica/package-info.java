/** A private clone of the solution, on which the user's code is asked about any position, with its shadow variables. */
@NullMarked
package org.fuzzyconstruction.internal.source.replica;

import org.jspecify.annotations.NullMarked;
