package org.fuzzyconstruction.contract.lists;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;

public class CascadingListShadowsTest extends ListShadows {
    @PlanningEntity
    public static class CascadingStop extends Rounds.Stop {
        @CascadingUpdateShadowVariable(targetMethodName = "updateArrival")
        public Integer cascaded;

        @Override
        public void setArrival(Integer arrival) {
            super.setArrival(arrival);
            cascaded = arrival;
        }

        public void updateArrival() {
            setArrival(findArrival());
        }
    }

    @Override
    protected Rounds.Stop newStop() {
        return new CascadingStop();
    }
}
