/** Construction for a list variable: Timefold's first fit, and the board on which a pass runs. */
@NullMarked
package org.fuzzyconstruction.internal.construction.list;

import org.jspecify.annotations.NullMarked;
