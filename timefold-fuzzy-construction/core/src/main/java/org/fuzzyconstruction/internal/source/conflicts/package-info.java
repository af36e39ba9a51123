/** Reads a conflict model off the cost tables, for the paper's passes and for Kempe chains. */
@NullMarked
package org.fuzzyconstruction.internal.source.conflicts;

import org.jspecify.annotations.NullMarked;
