package org.fuzzyconstruction.exam.solver;

import java.util.List;
import org.fuzzyconstruction.exam.domain.Booking;

/** Something that keeps a booking out of a slot, and the other bookings that could give way. */
record Obstacle(Kind kind, List<Booking> culprits) {
    enum Kind {
        UNSUITABLE,
        CLASH,
        SEATS,
        DAILY_LIMIT
    }
}
