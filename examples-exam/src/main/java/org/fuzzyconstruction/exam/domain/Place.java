package org.fuzzyconstruction.exam.domain;

import org.fuzzyconstruction.exam.term.Room;
import org.jspecify.annotations.Nullable;

/**
 * Where a booking stands.
 *
 * @param room null in a term whose exams may be split over rooms
 */
public record Place(Slot slot, @Nullable Room room) {}
