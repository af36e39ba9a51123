package org.fuzzyconstruction.exam.term;

public record Room(String name, int seats) {}
