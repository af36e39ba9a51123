/** The Timefold model of exam timetabling. */
@NullMarked
package org.fuzzyconstruction.exam.domain;

import org.jspecify.annotations.NullMarked;
