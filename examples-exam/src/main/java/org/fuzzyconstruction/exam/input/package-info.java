/** Reads a term and a timetable from the files that users have, and says how each was understood. */
@NullMarked
package org.fuzzyconstruction.exam.input;

import org.jspecify.annotations.NullMarked;
