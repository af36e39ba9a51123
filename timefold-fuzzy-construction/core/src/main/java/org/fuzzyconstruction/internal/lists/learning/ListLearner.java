package org.fuzzyconstruction.internal.lists.learning;

import java.util.Optional;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.lists.Probes;

/** Where a phase gets its list tables. It lends them probes until it is closed. */
public final class ListLearner implements AutoCloseable {
    private final Scorer scorer;
    private final ListMemory memory;
    private final Probes probes;
    private ListTables tables;
    private boolean mayLearn;

    public ListLearner(WorkingSolution working, Scorer scorer, ListMemory memory, boolean learns) {
        this.scorer = scorer;
        this.memory = memory;
        probes = new Probes(working, scorer.budget());
        mayLearn = learns && memory.tables.isEmpty() && !scorer.lists().isVoid();
        tables = memory.tables.orElseGet(() -> none(learns ? "" : ", because learning is off"));
        tables.borrow(probes);
    }

    private ListTables none(String because) {
        return ListTables.none(
                scorer.lists(), scorer.scoreEvenIfStopped(), "nothing was learnt of the lists" + because);
    }

    public ListTables tables() {
        return tables;
    }

    public boolean hasMoreToLearn() {
        return mayLearn;
    }

    /** All of it, if the budget allows. Whatever the user's code throws costs the tables, and nothing else. */
    public void learn() {
        if (!mayLearn) {
            return;
        }
        try {
            memory.retries.attempt(
                    ListSurvey.class, scorer.budget(), 1, () -> use(new ListSurvey(probes, scorer.lists()).run()));
        } catch (ModelFailure e) {
            use(none(", because the model threw (%s)"
                    .formatted(e.original().toString().lines().findFirst().orElse(""))));
        }
    }

    private void use(ListTables learnt) {
        tables = learnt;
        memory.tables = Optional.of(learnt);
        mayLearn = false;
        tables.borrow(probes);
    }

    @Override
    public void close() {
        tables.returnProbes();
        probes.close();
    }
}
