package org.fuzzyconstruction;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PiggybackShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.domain.variable.VariableListener;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import org.fuzzyconstruction.contract.Depot;
import org.fuzzyconstruction.contract.Depot.Duty;
import org.fuzzyconstruction.contract.GeneratedModels;

/** Listeners are all that the oldest supported Timefold has, so the profile {@code oldest-timefold} runs this on that. */
@SuppressWarnings({"deprecation", "removal"})
public class ListenedShadowsTest extends GeneratedModels {
    @PlanningEntity
    public static class ListenedDuty extends Duty {
        @ShadowVariable(
                variableListenerClass = Times.class,
                sourceEntityClass = Duty.class,
                sourceVariableName = "start")
        public Integer getEnd() {
            return end;
        }

        public void setEnd(Integer end) {
            this.end = end;
        }

        @PiggybackShadowVariable(shadowVariableName = "end")
        public Integer getReady() {
            return ready;
        }

        public void setReady(Integer ready) {
            takeReady(ready);
        }
    }

    public static class Times implements VariableListener<Depot, Duty> {

        @Override
        public void afterVariableChanged(ScoreDirector<Depot> director, Duty duty) {
            director.beforeVariableChanged(duty, "end");
            ((ListenedDuty) duty).setEnd(duty.findEnd());
            director.afterVariableChanged(duty, "end");
            for (var next : duty.after) {
                director.beforeVariableChanged(next, "ready");
                ((ListenedDuty) next).setReady(next.findReady());
                director.afterVariableChanged(next, "ready");
            }
        }

        @Override
        public void beforeVariableChanged(ScoreDirector<Depot> director, Duty duty) {}

        @Override
        public void beforeEntityAdded(ScoreDirector<Depot> director, Duty duty) {}

        @Override
        public void afterEntityAdded(ScoreDirector<Depot> director, Duty duty) {}

        @Override
        public void beforeEntityRemoved(ScoreDirector<Depot> director, Duty duty) {}

        @Override
        public void afterEntityRemoved(ScoreDirector<Depot> director, Duty duty) {}
    }

    @Override
    protected Duty newDuty() {
        return new ListenedDuty();
    }
}
