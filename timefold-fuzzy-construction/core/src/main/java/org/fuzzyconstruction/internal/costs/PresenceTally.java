package org.fuzzyconstruction.internal.costs;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts, for each match of a {@link PresenceTerm} and each of its conditions, the partners that are there. */
final class PresenceTally extends Tally {
    private final PresenceTerm term;
    private final Positions positions;
    /** For each match, its cost where its entity stands, and then its counts. */
    private final Journal state;

    private final int stride;
    private final int[][] matchesOf;
    private final Fan[][] toPartners;
    private final Fan[][] toOwners;

    /** Links with one shape and one condition, from a match to entities, or from an entity to matches. */
    private record Fan(Factor first, Factor[] more, int condition, int[] entities, int[] matches) {
        boolean isThere(int[] own, int other, int[] onFirst, Positions positions) {
            boolean isThere = first.at(own[first.axis], onFirst[other]) != 0;
            for (int i = 0; isThere && i < more.length; i++) {
                isThere = more[i].at(own[more[i].axis], positions.on(more[i].axis)[other]) != 0;
            }
            return isThere;
        }
    }

    PresenceTally(PresenceTerm term, Positions positions, int entityCount) {
        super(term.axes(), term.onlyPenalises());
        this.term = term;
        this.positions = positions;
        int[] owners = term.owners();
        stride = 1 + term.wanted().length;
        state = new Journal(owners.length * stride);
        matchesOf = indicesBy(owners, entityCount);
        var forth =
                Stream.<List<Fan>>generate(ArrayList::new).limit(owners.length).toList();
        var back = Stream.<List<Fan>>generate(ArrayList::new).limit(entityCount).toList();
        for (var some : term.partners()) {
            addFans(forth, some.matches(), some.entities(), some.shape(), some);
            addFans(
                    back,
                    some.entities(),
                    pick(owners, some.matches()),
                    some.shape().transposed(),
                    some);
        }
        toPartners = asArrays(forth);
        toOwners = asArrays(back);
        var unassigned = new int[term.axes().max().orElseThrow() + 1];
        Arrays.fill(unassigned, NONE);
        IntStream.range(0, owners.length).forEach(match -> recount(match, unassigned));
        state.end(true);
    }

    private static Fan[][] asArrays(List<List<Fan>> fans) {
        return fans.stream().map(own -> own.toArray(Fan[]::new)).toArray(Fan[][]::new);
    }

    private static void addFans(List<List<Fan>> fans, int[] from, int[] to, Shape shape, PresenceTerm.Partners some) {
        var more = shape.factors().stream().skip(1).toArray(Factor[]::new);
        int[][] links = indicesBy(from, fans.size());
        for (int hub = 0; hub < links.length; hub++) {
            if (links[hub].length > 0) {
                fans.get(hub)
                        .add(new Fan(
                                shape.factors().get(0),
                                more,
                                some.condition(),
                                pick(to, links[hub]),
                                pick(some.matches(), links[hub])));
            }
        }
    }

    /** For each number below the count, where it stands in the array. */
    private static int[][] indicesBy(int[] numbers, int count) {
        var builders = Stream.generate(IntStream::builder).limit(count).toList();
        IntStream.range(0, numbers.length)
                .forEach(index -> builders.get(numbers[index]).add(index));
        return builders.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }

    private static int[] pick(int[] numbers, int[] indices) {
        return Arrays.stream(indices).map(index -> numbers[index]).toArray();
    }

    @Override
    long price(Movers move) {
        long change = 0;
        for (int i = 0; i < move.count; i++) {
            int entity = move.step(i);
            change += step(entity, move.now[entity], move.next[entity]);
        }
        move.stepBack();
        return term.weight() * change;
    }

    private long step(int entity, int[] from, int[] to) {
        long change = 0;
        for (int match : matchesOf[entity]) {
            change -= costOf(match);
            recount(match, to);
            change += costOf(match);
        }
        for (var fan : toOwners[entity]) {
            change += tellOwners(fan, from, to);
        }
        return change;
    }

    private long tellOwners(Fan fan, int[] from, int[] to) {
        int[] onFirst = positions.on(fan.first.axis);
        long change = 0;
        for (int i = 0; i < fan.entities.length; i++) {
            boolean arrives = fan.isThere(to, fan.entities[i], onFirst, positions);
            if (arrives != fan.isThere(from, fan.entities[i], onFirst, positions)) {
                change -= costOf(fan.matches[i]);
                add(fan.matches[i], fan.condition, arrives ? 1 : -1);
                change += costOf(fan.matches[i]);
            }
        }
        return change;
    }

    private void recount(int match, int[] position) {
        state.set(match * stride, term.costs().at(match, position));
        for (int index = match * stride + 1; index < (match + 1) * stride; index++) {
            state.set(index, 0);
        }
        for (var fan : toPartners[match]) {
            int[] onFirst = positions.on(fan.first.axis);
            int count = 0;
            for (int other : fan.entities) {
                count += fan.isThere(position, other, onFirst, positions) ? 1 : 0;
            }
            add(match, fan.condition, count);
        }
    }

    private void add(int match, int condition, int count) {
        int index = match * stride + 1 + condition;
        state.set(index, state.get(index) + count);
    }

    private long costOf(int match) {
        for (int condition = 0; condition < term.wanted().length; condition++) {
            if (state.get(match * stride + 1 + condition) > 0 != term.wanted()[condition]) {
                return 0;
            }
        }
        return state.get(match * stride);
    }

    @Override
    void end(boolean isAccepted) {
        state.end(isAccepted);
    }
}
