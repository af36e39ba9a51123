package org.fuzzyconstruction.internal.source.fitting;

import org.fuzzyconstruction.internal.host.WorkingSolution.Property;

/**
 * A shadow variable that always has the value of some planning variable, as a follower has its leader's period. It holds for a clone of the solution too.
 *
 *
 * @param source the variable that it copies
 */
public record Copy(int follower, Property shadow, int source) {}
