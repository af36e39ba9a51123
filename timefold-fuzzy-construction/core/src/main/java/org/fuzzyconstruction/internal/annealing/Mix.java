package org.fuzzyconstruction.internal.annealing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;

/**
 * Shares out a walk's time among the kinds of move, by how far each has moved the cost for the time that it took (after
 * Hustin and Sangiovanni-Vincentelli, 1987). Losses count like gains, because while it is hot both are progress.
 */
final class Mix {
    /** Of all the time, shared equally, so that a kind can start to pay later. */
    private static final double RESERVE = 0.15;

    private static final double RATE_POWER = 1;

    private static final int REMEMBERED_TURNS = 200;
    private static final double FADING = 0.9;

    private final List<Account> accounts;
    private Account current;
    private double payingTurns;

    private static final class Account {
        private final MoveKind kind;
        private double pay;
        private double time;
        private double share = 1;
        /** The kind for which this is least goes next. */
        private double due;

        double total;

        Account(MoveKind kind) {
            this.kind = kind;
        }

        double rate() {
            return Math.pow(pay / Math.max(1, time), RATE_POWER);
        }
    }

    Mix(List<MoveKind> kinds) {
        accounts = kinds.stream().map(Account::new).toList();
        current = accounts.get(0);
    }

    MoveKind next() {
        for (var account : accounts) {
            current = account.due < current.due ? account : current;
        }
        return current.kind;
    }

    /** For the turn of the kind that went last. */
    void credit(double pay, long time) {
        current.pay += pay;
        current.time += (double) time;
        current.total += time;
        current.due += (double) Math.max(1, time) / current.share;
        payingTurns += pay > 0 ? 1 : 0;
    }

    void adjust() {
        double total = accounts.stream().mapToDouble(Account::rate).sum();
        // A few lucky moves say little.
        double trust = (1 - RESERVE) * payingTurns / (payingTurns + accounts.size());
        double fading = payingTurns > REMEMBERED_TURNS ? FADING : 1;
        for (var account : accounts) {
            account.share = 1 - trust + (total > 0 ? trust * accounts.size() * account.rate() / total : 0);
            account.pay *= fading;
            account.time *= fading;
        }
        payingTurns *= fading;
    }

    @Override
    public String toString() {
        double total = accounts.stream().mapToDouble(account -> account.total).sum();
        return accounts.stream()
                .map(account ->
                        "%s %.0f%%".formatted(account.kind.getClass().getSimpleName(), 100 * account.total / total))
                .collect(joining(", "));
    }
}
