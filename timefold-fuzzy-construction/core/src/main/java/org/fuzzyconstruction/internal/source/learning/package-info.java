/** Works out a conflict model by probing the score, and checks how far it holds. */
@NullMarked
package org.fuzzyconstruction.internal.source.learning;

import org.jspecify.annotations.NullMarked;
