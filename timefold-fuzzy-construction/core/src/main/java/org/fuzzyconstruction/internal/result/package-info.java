/** What a phase leaves behind: the best of its attempts, initialised however it ends. */
@NullMarked
package org.fuzzyconstruction.internal.result;

import org.jspecify.annotations.NullMarked;
