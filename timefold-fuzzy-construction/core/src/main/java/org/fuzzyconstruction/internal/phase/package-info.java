/** The phases from end to end: read the solution, run the method, write the result, and let the score judge it. */
@NullMarked
package org.fuzzyconstruction.internal.phase;

import org.jspecify.annotations.NullMarked;
