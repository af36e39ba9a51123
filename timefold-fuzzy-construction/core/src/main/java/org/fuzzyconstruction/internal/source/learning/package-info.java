/** Moves a model's constraints to the cost tables one by one, and holds the result to Timefold's score. */
@NullMarked
package org.fuzzyconstruction.internal.source.learning;

import org.jspecify.annotations.NullMarked;
