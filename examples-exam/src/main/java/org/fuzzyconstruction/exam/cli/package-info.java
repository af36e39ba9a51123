/** The {@code timetable} command line. */
@NullMarked
package org.fuzzyconstruction.exam.cli;

import org.jspecify.annotations.NullMarked;
