/** Works out from a constraint's stream which entities each match is about, and evaluates just those matches. */
@NullMarked
package org.fuzzyconstruction.internal.source.streams;

import org.jspecify.annotations.NullMarked;
