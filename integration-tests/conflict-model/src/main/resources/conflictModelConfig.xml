<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <customPhase>
    <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
    <customProperties>
      <property name="conflictModelClass" value="com.example.exams.ExamConflicts"/>
    </customProperties>
  </customPhase>
  <localSearch>
    <termination>
      <stepCountLimit>20</stepCountLimit>
    </termination>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>org.fuzzyconstruction.KempeChainMoveFactory</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <property name="conflictModelClass" value="com.example.exams.ExamConflicts"/>
      </moveIteratorFactoryCustomProperties>
    </moveIteratorFactory>
  </localSearch>
</solver>
