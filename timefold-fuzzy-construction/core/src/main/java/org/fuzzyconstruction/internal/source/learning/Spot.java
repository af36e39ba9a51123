package org.fuzzyconstruction.internal.source.learning;

/** A slot and a room. A model without rooms has the one room 0. */
record Spot(int slot, int room) {}
