/** Reads a user's conflict model into the tables, and leads from those back to the solution. */
@NullMarked
package org.fuzzyconstruction.internal.source.model;

import org.jspecify.annotations.NullMarked;
