/** A model's constraint streams, free of Timefold's types. */
@NullMarked
package org.fuzzyconstruction.internal.host.stream;

import org.jspecify.annotations.NullMarked;
