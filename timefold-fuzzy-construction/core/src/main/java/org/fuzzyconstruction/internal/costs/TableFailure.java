package org.fuzzyconstruction.internal.costs;

/** The user's code has thrown on a question of the tables. The ledger is of no more use, and each {@link GroupCost} knows whether it is to blame. */
public final class TableFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    TableFailure() {
        super(null, null, false, false);
    }
}
