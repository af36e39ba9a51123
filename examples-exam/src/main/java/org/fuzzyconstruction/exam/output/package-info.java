/** The files that an exam office gets: tables, a workbook and a report. */
@NullMarked
package org.fuzzyconstruction.exam.output;

import org.jspecify.annotations.NullMarked;
