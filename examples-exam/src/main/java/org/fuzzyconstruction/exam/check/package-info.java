/** Judges a schedule from the enrolments alone. It shares no code with the constraints, so each checks the other. */
@NullMarked
package org.fuzzyconstruction.exam.check;

import org.jspecify.annotations.NullMarked;
