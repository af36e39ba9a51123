/** Finds the legs, loads and ties of a list variable, by scoring short lists. */
@NullMarked
package org.fuzzyconstruction.internal.lists.learning;

import org.jspecify.annotations.NullMarked;
