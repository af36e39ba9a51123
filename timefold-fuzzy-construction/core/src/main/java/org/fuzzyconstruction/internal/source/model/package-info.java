/** Reads a user's conflict model into the tables. */
@NullMarked
package org.fuzzyconstruction.internal.source.model;

import org.jspecify.annotations.NullMarked;
