package org.fuzzyconstruction.benchmarks.routes;

/** @param fixedCost is paid if it leaves the depot */
public record Van(long capacity, long fixedCost, long costPerDistance) {}
