package org.fuzzyconstruction.internal.annealing;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.list.ListMoveKind;

/**
 * Shares out a walk's time among the kinds of move, by what each pays for its time. A kind is paid for each variable that
 * it moves with an effect on the cost, but only the first time in a stage. So flipping a few loose entities back and
 * forth earns little, however cheap it is, and shifting those that nothing else shifts earns much.
 */
final class Mix {
    /** Of all the time, shared unearned, so that a kind can start to pay later. */
    private static final double RESERVE = 0.05;

    /** Where Timefold is asked, a kind that seldom pays has too few tries to show that it does. */
    private static final double RESERVE_WITH_FEW_MOVES = 0.35;

    private static final int REMEMBERED_PAY = 200;
    private static final double FADING = 0.9;

    private final List<Account> accounts;
    private final double reserve;
    private final boolean isTimed;
    private final BitSet moved = new BitSet();
    private Account current;

    private static final class Account {
        private final MoveKind kind;
        private double pay;
        private double time;
        private long totalTime;
        private long moves;
        /** Its share while nothing has been earned. They average one. */
        private final double prior;

        private double share;
        /** The kind for which this is least goes next. */
        private double due;

        Account(MoveKind kind, double prior) {
            this.kind = kind;
            this.prior = prior;
            share = prior;
        }

        String name() {
            return kind.getClass().getSimpleName();
        }

        double rate() {
            return pay / Math.max(1, time);
        }
    }

    /** @param partOfLists of all the values to be tried, where some kinds change lists and others do not */
    Mix(List<MoveKind> kinds, double partOfLists, boolean asksTimefold, boolean isTimed) {
        this.isTimed = isTimed;
        reserve = asksTimefold ? RESERVE_WITH_FEW_MOVES : RESERVE;
        long onLists = kinds.stream().filter(ListMoveKind.class::isInstance).count();
        boolean isMixed = onLists > 0 && onLists < kinds.size();
        accounts = kinds.stream()
                .map(kind -> new Account(
                        kind,
                        !isMixed
                                ? 1
                                : kinds.size()
                                        * (kind instanceof ListMoveKind
                                                ? partOfLists / (double) onLists
                                                : (1 - partOfLists) / (double) (kinds.size() - onLists))))
                .toList();
        current = accounts.get(0);
    }

    MoveKind next() {
        for (var account : accounts) {
            current = account.due < current.due ? account : current;
        }
        return current.kind;
    }

    /** By the kind whose turn it is. */
    void moved(int variable) {
        if (!moved.get(variable)) {
            moved.set(variable);
            current.pay++;
        }
    }

    /** For the turn that has just ended. Where the clock only counts moves, their sizes stand for their time. */
    void charge(long elapsed, long moves, long changes) {
        long time = isTimed ? elapsed : Math.max(moves, changes);
        current.moves += moves;
        current.time += (double) time;
        current.totalTime += time;
        current.due += (double) Math.max(1, time) / current.share;
    }

    void startStage() {
        double rates = accounts.stream().mapToDouble(Account::rate).sum();
        double pay = accounts.stream().mapToDouble(account -> account.pay).sum();
        // A few lucky moves say little.
        double trust = (1 - reserve) * pay / (pay + accounts.size());
        double owed = accounts.stream()
                .mapToDouble(account -> account.kind.owedShare())
                .sum();
        double fading = pay > REMEMBERED_PAY ? FADING : 1;
        for (var account : accounts) {
            double earned =
                    (1 - trust) * account.prior + (pay > 0 ? trust * accounts.size() * account.rate() / rates : 0);
            account.share = earned * (1 - owed) + accounts.size() * account.kind.owedShare();
            account.pay *= fading;
            account.time *= fading;
        }
        moved.clear();
    }

    double shareOfLists() {
        double onLists = accounts.stream()
                .filter(account -> account.kind instanceof ListMoveKind)
                .mapToLong(account -> account.totalTime)
                .sum();
        return onLists
                / (double) Math.max(
                        1,
                        accounts.stream()
                                .mapToLong(account -> account.totalTime)
                                .sum());
    }

    void reportMoves(ObjLongConsumer<String> counter) {
        accounts.forEach(account -> counter.accept(account.name(), account.moves));
    }

    @Override
    public String toString() {
        long total =
                1 + accounts.stream().mapToLong(account -> account.totalTime).sum();
        return accounts.stream()
                .map(account -> "%s %d%%".formatted(account.name(), 100 * account.totalTime / total))
                .collect(joining(", "));
    }
}
