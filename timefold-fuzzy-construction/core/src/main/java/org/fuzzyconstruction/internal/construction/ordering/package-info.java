/** Which item goes next: single criteria, and fuzzy combinations of them. */
@NullMarked
package org.fuzzyconstruction.internal.construction.ordering;

import org.jspecify.annotations.NullMarked;
