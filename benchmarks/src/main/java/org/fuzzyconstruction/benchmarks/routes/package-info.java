/** Vehicle routing as a user would write it, and the VRPLIB files that it is measured on. */
@NullMarked
package org.fuzzyconstruction.benchmarks.routes;

import org.jspecify.annotations.NullMarked;
