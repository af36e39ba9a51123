/** Rows of text from CSV files and workbooks, however they were saved. Knows nothing of what the columns mean. */
@NullMarked
package org.fuzzyconstruction.exam.table;

import org.jspecify.annotations.NullMarked;
