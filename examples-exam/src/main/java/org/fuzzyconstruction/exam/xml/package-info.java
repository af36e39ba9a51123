/** A term and its timetable as one XML file. */
@NullMarked
package org.fuzzyconstruction.exam.xml;

import org.jspecify.annotations.NullMarked;
