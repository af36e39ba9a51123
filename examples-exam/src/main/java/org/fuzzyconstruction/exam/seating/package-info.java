/** Gives the exams of a period their rooms, in a term whose exams may be split. */
@NullMarked
package org.fuzzyconstruction.exam.seating;

import org.jspecify.annotations.NullMarked;
