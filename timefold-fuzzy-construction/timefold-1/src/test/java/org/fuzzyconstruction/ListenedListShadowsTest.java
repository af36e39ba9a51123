package org.fuzzyconstruction;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.ListVariableListener;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import org.fuzzyconstruction.contract.lists.ListShadows;
import org.fuzzyconstruction.contract.lists.Rounds;
import org.fuzzyconstruction.contract.lists.Rounds.Stop;
import org.fuzzyconstruction.contract.lists.Rounds.Van;

/** Timefold 2 has no listeners. */
@SuppressWarnings({"deprecation", "removal"})
public class ListenedListShadowsTest extends ListShadows {
    @PlanningEntity
    public static class ListenedStop extends Stop {
        @ShadowVariable(
                variableListenerClass = Arrivals.class,
                sourceEntityClass = Van.class,
                sourceVariableName = "stops")
        public Integer getArrival() {
            return arrival;
        }
    }

    public static class Arrivals implements ListVariableListener<Rounds, Object, Stop> {
        @Override
        public void afterListVariableChanged(ScoreDirector<Rounds> director, Object van, int from, int to) {
            var stops = ((Van) van).stops;
            stops.subList(from, stops.size()).forEach(stop -> update(director, stop));
        }

        @Override
        public void afterListVariableElementUnassigned(ScoreDirector<Rounds> director, Stop stop) {
            update(director, stop);
        }

        private static void update(ScoreDirector<Rounds> director, Stop stop) {
            director.beforeVariableChanged(stop, "arrival");
            stop.setArrival(stop.findArrival());
            director.afterVariableChanged(stop, "arrival");
        }

        @Override
        public void beforeListVariableChanged(ScoreDirector<Rounds> director, Object van, int from, int to) {}

        @Override
        public void beforeEntityAdded(ScoreDirector<Rounds> director, Object van) {}

        @Override
        public void afterEntityAdded(ScoreDirector<Rounds> director, Object van) {}

        @Override
        public void beforeEntityRemoved(ScoreDirector<Rounds> director, Object van) {}

        @Override
        public void afterEntityRemoved(ScoreDirector<Rounds> director, Object van) {}
    }

    @Override
    protected Stop newStop() {
        return new ListenedStop();
    }
}
