/** The classes and members that users name in properties. */
@NullMarked
package org.fuzzyconstruction.internal.reflection;

import org.jspecify.annotations.NullMarked;
