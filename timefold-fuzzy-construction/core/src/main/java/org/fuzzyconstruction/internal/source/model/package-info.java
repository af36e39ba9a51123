/** Reads a user's conflict model into a compiled one. */
@NullMarked
package org.fuzzyconstruction.internal.source.model;

import org.jspecify.annotations.NullMarked;
