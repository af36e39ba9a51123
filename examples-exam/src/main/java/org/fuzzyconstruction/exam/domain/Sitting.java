package org.fuzzyconstruction.exam.domain;

import java.util.BitSet;
import java.util.List;

/**
 * One exam, or a group of exams that sit together.
 *
 * @param exams their indices in the term
 * @param size their enrolments, added up
 * @param degree the number of other sittings that share a student with it
 * @param allowed the indices of the periods that suit all its exams
 */
public record Sitting(int id, String name, List<Integer> exams, int size, int degree, BitSet allowed) {}
