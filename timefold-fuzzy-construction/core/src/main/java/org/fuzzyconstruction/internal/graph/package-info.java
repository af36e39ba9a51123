/** The graph-backed side: a conflict model copied into primitive arrays. */
@NullMarked
package org.fuzzyconstruction.internal.graph;

import org.jspecify.annotations.NullMarked;
