package org.fuzzyconstruction.internal.source.learning;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the clashes by group testing. The entities of one home slot form a group. Another entity joins them, and if it
 * loses hard score it joins half of them; the other half's share follows by subtraction. Many groups stand on the board
 * at once, so that one entity goes from slot to slot as in a first fit, which an incremental score does fastest.
 */
final class ClashSearch {
    private static final int SPOT_CHECKS = 32;

    /** The likeliest third of a group has about half of its clashes. */
    private static final int FRONT_SHARE = 3;

    private final LearningBoard board;
    private final Subproblem subproblem;
    private final SingleCosts singles;
    private final PairProbes pairs;
    private final double sameRoomPenalty;

    private final Deque<Group> waiting = new ArrayDeque<>();
    private final Clashes clashes = new Clashes();

    private record Group(int slot, int[] members, BitSet rooms) {}

    /** An entity loses this much beside some stretch of a group. */
    private record Loss(int entity, Group group, double hard) {}

    ClashSearch(LearningBoard board, SingleCosts singles, double sameRoomPenalty) {
        this.board = board;
        this.singles = singles;
        this.sameRoomPenalty = sameRoomPenalty;
        subproblem = board.subproblem();
        pairs = new PairProbes(board, singles);

        subproblem
                .entities()
                .boxed()
                .collect(groupingBy(entity -> subproblem.home(entity).slot(), TreeMap::new, Collectors.toList()))
                .forEach((slot, members) -> {
                    var group = new Group(
                            slot, members.stream().mapToInt(Integer::intValue).toArray(), new BitSet());
                    members.forEach(
                            member -> group.rooms.set(subproblem.home(member).room()));
                    waiting.add(group);
                });
    }

    /** One group at a time, because nothing is yet known of how slots affect each other. */
    Clashes findSome() {
        while (clashes.count() == 0 && !waiting.isEmpty()) {
            search(List.of(waiting.poll()));
        }
        return clashes;
    }

    Clashes findAll(SlotPairs slotPairs) {
        while (!waiting.isEmpty()) {
            var wave = new ArrayList<Group>();
            waiting.removeIf(group ->
                    wave.stream().noneMatch(other -> slotPairs.overlap(group.slot, other.slot)) && wave.add(group));
            search(wave);
        }
        return clashes;
    }

    /** Each group is tried by its own members, and by those of the groups after it. */
    private void search(List<Group> wave) {
        var suspects = new Clashes();
        var questions = new ArrayList<Loss>();
        var askers = Stream.concat(wave.stream(), waiting.stream()).toList();
        for (int turn = 0; turn < askers.size(); turn++) {
            for (int entity : askers.get(turn).members) {
                for (var group : wave.subList(0, Math.min(turn + 1, wave.size()))) {
                    if (subproblem.mayTake(entity, group.slot)) {
                        questions.add(new Loss(entity, group, 0));
                    } else {
                        Arrays.stream(group.members).forEach(member -> keepIfClashing(entity, member));
                    }
                }
            }
        }
        pairs.clear();
        int length = wave.stream().mapToInt(group -> group.members.length).max().orElseThrow();
        var losses = withLoss(questions, measure(wave, questions, 0, length));
        putLikeliestFirst(wave, losses);
        narrow(wave, losses, 0, length, suspects);
        confirm(suspects);
    }

    /** A member that has lost much itself has many clashes. With those together, more halves turn out to have none. */
    private void putLikeliestFirst(List<Group> wave, List<Loss> losses) {
        var lost = new double[subproblem.entityCount()];
        losses.forEach(loss -> lost[loss.entity] += loss.hard);
        for (var group : wave) {
            int[] sorted = Arrays.stream(group.members)
                    .boxed()
                    .sorted(Comparator.comparingDouble(member -> -lost[member]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            System.arraycopy(sorted, 0, group.members, 0, sorted.length);
        }
    }

    private void narrow(List<Group> wave, List<Loss> losses, int from, int to, Clashes suspects) {
        if (to - from == 1) {
            for (var loss : losses) {
                int member = loss.group.members[from];
                boolean isRepeat = subproblem.home(loss.entity).slot() == loss.group.slot && member >= loss.entity;
                if (!isRepeat) {
                    suspects.add(loss.entity, member, loss.hard);
                }
            }
        } else if (!losses.isEmpty()) {
            int middle = from + Math.max(1, (to - from) / (from == 0 ? FRONT_SHARE : 2));
            double[] front = measure(wave, losses, from, middle);
            double[] back = IntStream.range(0, front.length)
                    .mapToDouble(i -> losses.get(i).hard - front[i])
                    .toArray();
            narrow(wave, withLoss(losses, front), from, middle, suspects);
            narrow(wave, withLoss(losses, back), middle, to, suspects);
        }
    }

    private static List<Loss> withLoss(List<Loss> losses, double[] hard) {
        var kept = new ArrayList<Loss>();
        for (int i = 0; i < hard.length; i++) {
            if (!Cost.isZero(hard[i])) {
                kept.add(new Loss(losses.get(i).entity, losses.get(i).group, hard[i]));
            }
        }
        return kept;
    }

    /** What each loses beside this stretch of its group. The questions of one entity stand together. */
    private double[] measure(List<Group> wave, List<Loss> questions, int from, int to) {
        var shown = wave.stream()
                .flatMapToInt(group -> Arrays.stream(group.members).limit(to).skip(from))
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
        shown.forEach(member -> board.put(member, subproblem.home(member)));
        double withAll = board.cost().hard();
        var losses = new double[questions.size()];
        for (int i = 0; i < losses.length; ) {
            int entity = questions.get(i).entity;
            boolean isShown = shown.contains(entity);
            board.lift(entity);
            double without = isShown ? board.cost().hard() : withAll;
            for (; i < losses.length && questions.get(i).entity == entity; i++) {
                var question = questions.get(i);
                boolean isWhole = !Cost.isZero(question.hard) && to >= question.group.members.length;
                losses[i] = isWhole ? question.hard : lossBeside(question.group, entity, from, to) - without;
            }
            board.put(entity, isShown ? subproblem.home(entity) : null);
        }
        shown.forEach(board::lift);
        return losses;
    }

    private double lossBeside(Group group, int entity, int from, int to) {
        var spot = subproblem.spotAvoiding(entity, group.slot, group.rooms::get);
        long roommates = sameRoomPenalty == 0
                ? 0
                : Arrays.stream(group.members)
                        .limit(to)
                        .skip(from)
                        .filter(member ->
                                member != entity && subproblem.home(member).room() == spot.room())
                        .count();
        return board.costWith(entity, spot).hard()
                - singles.at(entity, spot).hard()
                - sameRoomPenalty * (double) roommates;
    }

    /** Subtraction misleads where losses do not add up, as with a capacity. Then each suspect is tried as a pair. */
    private void confirm(Clashes suspects) {
        double least = IntStream.range(0, suspects.count())
                .mapToDouble(suspects::penalty)
                .min()
                .orElse(0);
        var unusual = IntStream.range(0, suspects.count())
                .filter(pair -> suspects.penalty(pair) != least)
                .limit(SPOT_CHECKS);
        boolean addsUp = least > 0
                && IntStream.concat(unusual, Arrays.stream(suspects.sample(SPOT_CHECKS)))
                        .allMatch(pair -> Cost.isZero(
                                pairs.clash(suspects.first(pair), suspects.second(pair)) - suspects.penalty(pair)));
        for (int pair = 0; pair < suspects.count(); pair++) {
            if (addsUp) {
                clashes.add(suspects.first(pair), suspects.second(pair), suspects.penalty(pair));
            } else {
                keepIfClashing(suspects.first(pair), suspects.second(pair));
            }
        }
        pairs.clear();
    }

    private void keepIfClashing(int a, int b) {
        double penalty = pairs.clash(a, b);
        if (Cost.isPositive(penalty)) {
            clashes.add(a, b, penalty);
        }
    }
}
