/** The plugin's use of the internals of Timefold 2.x. */
@NullMarked
package org.fuzzyconstruction.internal.timefold;

import org.jspecify.annotations.NullMarked;
