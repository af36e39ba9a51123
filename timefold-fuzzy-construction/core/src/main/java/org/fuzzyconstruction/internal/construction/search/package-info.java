/** Searching the orderings. Every result is the output of one pass; no finished timetable is ever polished here. */
@NullMarked
package org.fuzzyconstruction.internal.construction.search;

import org.jspecify.annotations.NullMarked;
