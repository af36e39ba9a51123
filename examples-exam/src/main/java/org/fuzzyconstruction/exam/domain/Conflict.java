package org.fuzzyconstruction.exam.domain;

/** Two sittings that share students. It holds ids, because Timefold clones bookings but not facts. */
public record Conflict(int left, int right, int students) {}
