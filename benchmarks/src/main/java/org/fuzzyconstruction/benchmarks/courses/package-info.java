/** The two course tracks of ITC2007, as plain Timefold models that know nothing of the plugin. */
@NullMarked
package org.fuzzyconstruction.benchmarks.courses;

import org.jspecify.annotations.NullMarked;
