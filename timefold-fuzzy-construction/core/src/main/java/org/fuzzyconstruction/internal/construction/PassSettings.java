package org.fuzzyconstruction.internal.construction;

import java.util.Map;
import java.util.function.IntSupplier;
import org.fuzzyconstruction.Criterion;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.search.Search;
import org.fuzzyconstruction.internal.construction.search.SearchLimits;
import org.fuzzyconstruction.internal.host.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The checked properties that steer passes.
 *
 * @param search where the score must be asked
 * @param isDefault whether the user has asked for no ordering or search in particular
 */
public record PassSettings(
        Ordering ordering,
        Map<Measure, Criterion<?, ?>> criteria,
        Search search,
        Search searchOnModel,
        SearchLimits limits,
        IntSupplier threadCount,
        long seed,
        @Nullable String enrolmentProperty,
        boolean isDefault) {
    /** Items, conflicts and table cells that a search without limits may go through: a second or two. */
    private static final long MODEST_WORK = 40_000_000;

    /** Nobody asked for a search on a learnt model, so it gets about as long as two first fits take. */
    private static final long UNASKED_WORK = 16_000_000;

    private static final long MOST_UNASKED_PASSES = 200;

    private static final long MOST_MODEST_PASSES = 2000;

    /** Counts and not a time, so that the default gives the same result on any machine. */
    SearchLimits limitsOn(CompiledModel model, boolean isLearnt) {
        if (!limits.isUnlimited() || searchOnModel != Search.ADAPTIVE) {
            return limits;
        }
        boolean isUnasked = isLearnt && isDefault;
        long work = isUnasked ? UNASKED_WORK : MODEST_WORK;
        long passWork = 1 + model.graph().conflictCount() + (long) model.itemCount() * model.slotCount();
        // An iteration of rescheduling goes over every item and slot a few times.
        long iterationWork = 1 + 4L * (model.itemCount() + model.slotCount());
        return new SearchLimits(
                Math.max(1, Math.min(isUnasked ? MOST_UNASKED_PASSES : MOST_MODEST_PASSES, work / passWork)),
                limits.secondsLimit(),
                work / iterationWork);
    }

    /** What a score calculation costs is unknown, so here the default is a time. */
    SearchLimits limitsOnScore() {
        return limits.isUnlimited() ? new SearchLimits(MOST_MODEST_PASSES, Budget.BY_DEFAULT.seconds()) : limits;
    }
}
