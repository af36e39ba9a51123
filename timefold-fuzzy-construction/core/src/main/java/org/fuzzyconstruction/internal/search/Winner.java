package org.fuzzyconstruction.internal.search;

import org.fuzzyconstruction.internal.construction.Construction;
import org.fuzzyconstruction.internal.ordering.Ordering;

/** The best pass, and the ordering that it came from. An adaptive search has added to that ordering's weights. */
public record Winner(Construction construction, Ordering ordering) {}
