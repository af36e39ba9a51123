/** A term and its timetable as one XML file. */
@NullMarked
@XmlJavaTypeAdapter(value = WholeNumberAdapter.class, type = int.class)
package org.fuzzyconstruction.exam.xml;

import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import org.jspecify.annotations.NullMarked;
