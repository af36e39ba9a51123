/** Where the evaluators come from: a user's conflict model, or by learning. */
@NullMarked
package org.fuzzyconstruction.internal.source;

import org.jspecify.annotations.NullMarked;
