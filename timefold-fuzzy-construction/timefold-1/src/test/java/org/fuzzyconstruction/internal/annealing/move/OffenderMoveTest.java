package org.fuzzyconstruction.internal.annealing.move;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.fuzzyconstruction.contract.CountedAnnealing;
import org.fuzzyconstruction.contract.Tiny;
import org.junit.jupiter.api.Test;

class OffenderMoveTest {
    @Test
    void aimsOnlyAtTheEntityThatALevelWouldGainWithout() {
        var setup = new CountedAnnealing(Tiny.config(""), Tiny.random(new Random(1)), null, false);
        var state = new SearchState(new SearchSpace(setup.numbering, setup.found.mapping()), setup.numbering.present());
        int[][] rows = state.space().groups().get(0);
        int[] offender = rows[1];
        var firstMoved = new ArrayList<Integer>();
        var judge = new MoveKind.Judge() {
            @Override
            public void offer(Move move) {
                firstMoved.add(move.variable(0));
            }

            @Override
            public boolean wouldGain(Move move) {
                return move.variable(0) == offender[0];
            }
        };
        var aimed = new OffenderMove(state, rows);
        var random = new Random(0);

        for (int turn = 0; turn < 50; turn++) {
            aimed.propose(judge, random);
        }

        assertThat(firstMoved)
                .isNotEmpty()
                .isSubsetOf(IntStream.of(offender).boxed().toList());
    }
}
