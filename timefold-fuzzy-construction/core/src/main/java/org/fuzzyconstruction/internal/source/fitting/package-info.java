/** Finds the terms that give one constraint's costs, by asking what single entities and pairs cost. */
@NullMarked
package org.fuzzyconstruction.internal.source.fitting;

import org.jspecify.annotations.NullMarked;
