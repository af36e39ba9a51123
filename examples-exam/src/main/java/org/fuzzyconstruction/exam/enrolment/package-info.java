/** Who sits what: the ways in which a table could say so, and the weighing of them against its data. */
@NullMarked
package org.fuzzyconstruction.exam.enrolment;

import org.jspecify.annotations.NullMarked;
