package org.fuzzyconstruction.exam.solver;

import java.util.List;
import org.fuzzyconstruction.exam.domain.AbstractBooking;
import org.fuzzyconstruction.exam.domain.HardRule;

/**
 * A rule that keeps a booking out of a place, and the other bookings that could give way.
 *
 * @param isPair whether the rule is between the booking and its one culprit
 */
record Obstacle(HardRule rule, List<AbstractBooking> culprits, boolean isPair) {}
