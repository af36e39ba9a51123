package org.fuzzyconstruction.internal.construction.search;

import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.pass.Construction;

/** The best pass, and the ordering that it came from. An adaptive search has added to that ordering's weights. */
public record Winner(Construction construction, Ordering ordering) {}
