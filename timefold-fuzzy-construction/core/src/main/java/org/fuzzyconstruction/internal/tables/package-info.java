/** Constraints as arrays, with one class for each kind of term. */
@NullMarked
package org.fuzzyconstruction.internal.tables;

import org.jspecify.annotations.NullMarked;
