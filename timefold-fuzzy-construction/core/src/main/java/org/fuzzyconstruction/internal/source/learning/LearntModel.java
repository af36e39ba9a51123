package org.fuzzyconstruction.internal.source.learning;

import org.fuzzyconstruction.internal.tables.TablesDraft;

/**
 * Learnt terms as tables. It holds nothing of a solution, so it can outlive a phase.
 *
 * @param level the one of the score that the costs belong to
 * @param unit the score that one unit of the tables' cost stands for
 */
record LearntModel(TablesDraft.Built built, int level, double unit, String summary) {}
