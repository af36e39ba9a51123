/** What the plugin needs of a solver, in terms that both Timefold lines can meet: solution, score and threads. */
@NullMarked
package org.fuzzyconstruction.internal.host;

import org.jspecify.annotations.NullMarked;
