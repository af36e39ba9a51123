/** Generated list models of every kind that is not plain routing. None knows of the plugin. */
@NullMarked
package org.fuzzyconstruction.benchmarks.lists;

import org.jspecify.annotations.NullMarked;
