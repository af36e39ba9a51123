package org.fuzzyconstruction.internal.source.learning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Sets learnt terms against the score, on random assignments that they were not learnt from. A walk among valid
 * assignments shows whether they are of use. Crowded ones, where a rule over several entities would show, decide
 * whether they are exact.
 */
final class AccuracyCheck {
    private static final int LEAST_MOVES = 300;
    private static final int MOST_MOVES = 3000;
    private static final int DRAWS_FOR_A_VALID_SPOT = 40;
    private static final int LARGEST_CROWD = 128;
    private static final int WIDENING = 4;
    private static final double MOST_SOFT_ERROR = 0.03;
    private static final double MOST_FALSE_ALARMS = 0.05;

    private final Forecast forecast;
    private final Subproblem subproblem;
    private final RandomGenerator random;
    private boolean isExact = true;
    private boolean hasMissed;
    private int validMoves;
    private int falseAlarms;
    private int caught;
    private int uncaught;
    private double softChange;
    private double softError;

    AccuracyCheck(Forecast forecast, RandomGenerator random) {
        this.forecast = forecast;
        this.random = random;
        subproblem = forecast.subproblem();
    }

    /** Leaves the board empty. */
    Accuracy run() {
        int[] entities = shuffledEntities();
        Arrays.stream(entities).forEach(entity -> validSpot(entity).ifPresent(spot -> forecast.put(entity, spot)));
        hasMissed = Cost.isPositive(forecast.residual().hard());
        // What it costs to leave an entity out is not learnt.
        isExact = forecast.residual().isZero() && !subproblem.placeable(0).hasOptionalDecisions();
        int[] placed = Arrays.stream(entities)
                .filter(entity -> forecast.spotOf(entity) != null)
                .toArray();
        int moves = Math.max(LEAST_MOVES, Math.min(MOST_MOVES, 2 * entities.length));
        for (int move = 0; move < moves && placed.length > 0; move++) {
            tryMove(placed[move / 2 % placed.length], move % 2 == 0);
        }
        forecast.clear();
        for (int width = 1; isExact && width < WIDENING * subproblem.slotCount(); width *= WIDENING) {
            tryCrowds(width);
        }
        return verdict();
    }

    private Accuracy verdict() {
        boolean knowsSoft = softError <= MOST_SOFT_ERROR * softChange;
        if (falseAlarms > MOST_FALSE_ALARMS * validMoves || uncaught > caught) {
            return Accuracy.WRONG;
        }
        if (hasMissed) {
            return knowsSoft ? Accuracy.PART_OF_HARD_AND_SOFT : Accuracy.PART_OF_HARD;
        }
        return isExact ? Accuracy.EXACT : knowsSoft ? Accuracy.NEARLY : Accuracy.HARD;
    }

    /** A blind move shows how much of the hard score the terms catch; one that they allow shows what they miss. */
    private void tryMove(int entity, boolean isBlind) {
        var home = forecast.spotOf(entity);
        var scoreBefore = forecast.board().score();
        var actualBefore = forecast.actual();
        var residualBefore = forecast.residual();
        var spot = isBlind ? anySpot(entity) : validSpot(entity).orElse(requireNonNull(home));
        forecast.put(entity, null);
        double bestHard = forecast.actual().hard() + forecast.leastHard(entity);
        boolean shouldBreak = !forecast.isValid(entity, spot);
        forecast.put(entity, spot);
        boolean breaks = Cost.isPositive(forecast.actual().hard() - bestHard);
        var error = forecast.residual().minus(residualBefore);
        isExact &= error.isZero() && !forecast.board().hasOtherLevelChangedSince(scoreBefore);
        hasMissed |= breaks && !shouldBreak;
        if (breaks) {
            caught += isBlind && shouldBreak ? 1 : 0;
            uncaught += isBlind && !shouldBreak ? 1 : 0;
        } else {
            validMoves++;
            falseAlarms += shouldBreak ? 1 : 0;
            softChange += Math.abs(forecast.actual().soft() - actualBefore.soft());
            softError += Math.abs(error.soft());
        }
        if (breaks || shouldBreak) {
            forecast.put(entity, home);
        }
    }

    /** All entities, so many at a time, in a few neighbouring slots. */
    private void tryCrowds(int width) {
        int[] entities = shuffledEntities();
        int crowd = LARGEST_CROWD * width;
        for (int from = 0; from < entities.length && isExact; from += crowd) {
            int firstSlot = random.nextInt(subproblem.slotCount());
            for (int i = from; i < Math.min(entities.length, from + crowd); i++) {
                forecast.put(
                        entities[i],
                        spotFrom(entities[i], (firstSlot + random.nextInt(width)) % subproblem.slotCount()));
                // One calculation for the whole crowd could keep a stop waiting.
                isExact &= i % LARGEST_CROWD > 0 || forecast.residual().isZero();
            }
            isExact &= forecast.residual().isZero();
            forecast.clear();
        }
    }

    private Optional<Spot> validSpot(int entity) {
        return Stream.generate(() -> anySpot(entity))
                .limit(DRAWS_FOR_A_VALID_SPOT)
                .filter(spot -> forecast.isValid(entity, spot))
                .findFirst();
    }

    private Spot anySpot(int entity) {
        return spotFrom(entity, random.nextInt(subproblem.slotCount()));
    }

    /** The first slot of its range from this one on, and any room. */
    private Spot spotFrom(int entity, int slot) {
        var range = subproblem.slotRange(entity);
        int[] rooms = subproblem.roomRange(entity);
        return new Spot(range.nextSetBit(slot < range.length() ? slot : 0), rooms[random.nextInt(rooms.length)]);
    }

    private int[] shuffledEntities() {
        var entities = new ArrayList<>(subproblem.entities().boxed().toList());
        Collections.shuffle(entities, new Random(random.nextLong()));
        return entities.stream().mapToInt(Integer::intValue).toArray();
    }
}
