package org.fuzzyconstruction.internal.construction.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.fuzzyconstruction.internal.construction.pass.Strategy;

/**
 * Tunes the fuzzy model, then learns between passes which items are hard. The tuned model and the best of some fresh
 * orderings start a population. Each member is varied, and keeps a variation whose pass is no worse; as the budget
 * runs out, the weakest members drop out.
 *
 * <p>Work goes in rounds of a fixed size with a random stream for each task, so the thread count cannot affect the
 * result.
 */
final class AdaptiveSearch {
    private static final double TUNING_ENDS = 0.05;
    private static final double SEEDING_ENDS = 0.13;
    private static final double NARROWING_ENDS = 0.85;
    private static final int SMALLEST_POPULATION = 4;
    private static final int LARGEST_POPULATION = 64;
    private static final int PASSES_PER_MEMBER = 1500;
    private static final int TASKS_PER_ROUND = 16;
    private static final int MOST_PASSES_PER_TASK = 8;

    private final Trials trials;
    private final SplittableRandom seeds;
    private final Map<Board, Strategy> tunedStrategies = new ConcurrentHashMap<>();

    AdaptiveSearch(Trials trials) {
        this.trials = trials;
        seeds = new SplittableRandom(trials.seed());
    }

    Winner run(Ordering ordering) {
        var tuned = new GridSearch(trials).tune(trials.single(ordering), TUNING_ENDS);
        if (trials.isOver() || trials.board().itemCount() == 0 || trials.board().slotCount() < 2) {
            return tuned;
        }
        var variation = new Variation(trials.traits(), trials.board().slotCount());
        var noCosts = new double[trials.board().itemCount()];
        var population = seed(
                new Candidate(
                        variation.fuzzy(trials.strategy(tuned.ordering(), trials.board())),
                        tuned.construction(),
                        noCosts),
                variation,
                tuned.ordering());
        // A member needs many passes to show its worth, so a large problem can afford only a few.
        double affordable = trials.passes() / trials.progress() / PASSES_PER_MEMBER;
        double startSize = Math.max(SMALLEST_POPULATION, Math.min(LARGEST_POPULATION, affordable));
        while (!trials.isOver()) {
            double narrowed =
                    Math.min(1, Math.max(0, trials.progress() - SEEDING_ENDS) / (NARROWING_ENDS - SEEDING_ENDS));
            long size = Math.round(StrictMath.pow(startSize, 1 - narrowed));
            population = evolve(population.stream().limit(size).toList(), variation, tuned.ordering());
        }
        return new Winner(finish(population.get(0), tuned), tuned.ordering());
    }

    private List<Candidate> seed(Candidate tuned, Variation variation, Ordering ordering) {
        var population = new ArrayList<>(List.of(tuned));
        do {
            var randoms = streams((int) Math.min(TASKS_PER_ROUND, (trials.passesLeft() - 1) / 4 + 1));
            trials.inParallel(
                            randoms.size(),
                            (index, board) -> attempt(variation.fresh(randoms.get(index)), board, ordering))
                    .forEach(result -> result.ifPresent(population::add));
            population.sort(Candidate.BEST_FIRST);
            population
                    .subList(Math.min(LARGEST_POPULATION, population.size()), population.size())
                    .clear();
        } while (!trials.isOver() && trials.progress() < SEEDING_ENDS);
        return population;
    }

    private Optional<Candidate> attempt(Priorities priorities, Board board, Ordering ordering) {
        if (trials.isInterrupted()) {
            return Optional.empty();
        }
        return Optional.of(
                Candidate.of(priorities, trials.attempt(board, strategy(priorities, board, ordering)), board));
    }

    private List<Candidate> evolve(List<Candidate> members, Variation variation, Ordering ordering) {
        var randoms = streams((int) Math.min(Math.max(TASKS_PER_ROUND, members.size()), trials.passesLeft()));
        // Longer tasks spend less time waiting for each other, but a short search needs frequent rounds.
        long passesPerTask = Math.max(
                1,
                Math.min(
                        MOST_PASSES_PER_TASK,
                        Math.min(trials.passes() / 10_000, trials.passesLeft() / randoms.size())));
        var offspring = trials.inParallel(randoms.size(), (index, board) -> {
            var random = randoms.get(index);
            var candidate = members.get(index % members.size());
            for (int pass = 0; pass < passesPerTask && !trials.isInterrupted(); pass++) {
                var priorities = variation.vary(candidate, members.get(random.nextInt(members.size())), random);
                candidate = keepBetter(candidate, priorities, board, ordering);
            }
            return candidate;
        });
        var next = new ArrayList<>(members);
        for (int index = 0; index < offspring.size(); index++) {
            int member = index % members.size();
            if (Candidate.BEST_FIRST.compare(offspring.get(index), next.get(member)) <= 0) {
                next.set(member, offspring.get(index));
            }
        }
        next.sort(Candidate.BEST_FIRST);
        return next;
    }

    private Candidate keepBetter(Candidate parent, Priorities priorities, Board board, Ordering ordering) {
        return trials.challenge(board, strategy(priorities, board, ordering), parent.construction())
                .filter(construction -> !parent.construction().beats(construction))
                .map(construction -> Candidate.of(priorities, construction, board))
                .orElse(parent);
    }

    /** A short pass that left items unplaced may do better at full length. */
    private Construction finish(Candidate best, Winner tuned) {
        if (best.construction().unplaced() == 0 || trials.isStopped()) {
            return best.construction();
        }
        var full = trials.replay(board -> strategy(best.priorities(), board, tuned.ordering()));
        return full.beats(best.construction()) ? full : best.construction();
    }

    private Strategy strategy(Priorities priorities, Board board, Ordering ordering) {
        return priorities.on(
                board,
                tunedStrategies
                        .computeIfAbsent(board, key -> trials.strategy(ordering, board))
                        .difficulty());
    }

    private List<SplittableRandom> streams(int count) {
        return Stream.generate(seeds::split).limit(count).toList();
    }
}
