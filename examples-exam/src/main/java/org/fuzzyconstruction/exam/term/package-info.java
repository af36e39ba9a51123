/** An exam session in the office's terms, free of Timefold. A Toronto instance is one without dates and rooms. */
@NullMarked
package org.fuzzyconstruction.exam.term;

import org.jspecify.annotations.NullMarked;
