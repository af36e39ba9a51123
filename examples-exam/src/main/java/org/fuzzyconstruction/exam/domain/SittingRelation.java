package org.fuzzyconstruction.exam.domain;

import org.fuzzyconstruction.exam.term.Relation;

/** A relation of the term, between the ids of two different sittings. */
record SittingRelation(int left, Relation.Kind kind, int right) {}
