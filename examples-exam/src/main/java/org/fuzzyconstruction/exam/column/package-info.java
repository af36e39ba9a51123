/** What a table's header and columns mean: the vocabulary, and the reading of codes and lengths. */
@NullMarked
package org.fuzzyconstruction.exam.column;

import org.jspecify.annotations.NullMarked;
