/** Exam timetabling, the plugin's worked example. */
@NullMarked
package org.fuzzyconstruction.exam;

import org.jspecify.annotations.NullMarked;
