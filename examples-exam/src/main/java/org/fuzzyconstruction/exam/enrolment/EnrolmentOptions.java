package org.fuzzyconstruction.exam.enrolment;

import java.util.Map;
import org.fuzzyconstruction.exam.column.Heading;

/**
 * What the user has said about the enrolments.
 *
 * @param columns the heading or number of a column, by its meaning
 * @param separators what stands between the students or the exams listed in a cell: text, {@code space} or {@code none}
 */
public record EnrolmentOptions(Map<Heading, String> columns, Map<Heading, String> separators) {}
