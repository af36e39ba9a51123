package org.fuzzyconstruction.internal.costs;

/** What an entity costs by itself, wherever the others stand. */
public record SingleTerm(int level, Profile costs) implements CostTerm, CostTerm.Tally {
    @Override
    public SingleTerm weighted(int otherLevel, long factor) {
        return new SingleTerm(otherLevel, costs.times(factor));
    }

    @Override
    public long size() {
        return costs.size();
    }

    @Override
    public long step(int entity, int[] from, int[] to) {
        return costs.at(entity, to) - costs.at(entity, from);
    }
}
