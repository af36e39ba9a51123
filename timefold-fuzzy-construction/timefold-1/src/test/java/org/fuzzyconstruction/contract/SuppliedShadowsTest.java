package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;

public class SuppliedShadowsTest extends GeneratedModels {
    @PlanningEntity
    public static class SuppliedDuty extends Depot.Duty {
        @ShadowVariable(supplierName = "supplyEnd")
        public Integer getEnd() {
            return end;
        }

        public void setEnd(Integer end) {
            this.end = end;
        }

        @ShadowSources("start")
        public Integer supplyEnd() {
            return findEnd();
        }

        @ShadowVariable(supplierName = "supplyReady")
        public Integer getReady() {
            return ready;
        }

        public void setReady(Integer ready) {
            takeReady(ready);
        }

        @ShadowSources("before.start")
        public Integer supplyReady() {
            return findReady();
        }
    }

    @Override
    protected Depot.Duty newDuty() {
        return new SuppliedDuty();
    }
}
