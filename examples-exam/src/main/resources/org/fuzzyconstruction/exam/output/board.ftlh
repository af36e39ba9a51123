<#-- The notice-board timetable, for the report and the public page alike. -->
<h1>Exam timetable: ${board.name}</h1>
<#if board.unplaced?has_content>
<p class="status bad">Incomplete. These exams have no time yet: ${board.unplaced?join(", ")}.</p>
</#if>
<#if board.hasSplitExams>
<p class="note">Where an exam has several rooms, the lists on their doors say who sits where.</p>
</#if>
<#assign columns = [board.hasDays, board.hasDates, board.hasLengths, true, board.hasTitles, board.hasRooms]?filter(shown -> shown)?size>
<#list board.days as day>
<table class="board">
  <colgroup>
    <#if board.hasDays><col class="${board.hasDates?then('time', 'code')}"></#if>
    <#if board.hasDates><col class="end"></#if>
    <#if board.hasLengths><col class="length"></#if>
    <col<#if board.hasTitles || board.hasRooms> class="code"</#if>>
    <#if board.hasTitles><col></#if>
    <#if board.hasRooms><col></#if>
  </colgroup>
  <thead>
    <tr><th colspan="${columns}"><h2>${day.name}</h2></th></tr>
    <tr>
      <#if board.hasDays><th>${board.hasDates?then("Starts", "Period")}</th></#if>
      <#if board.hasDates><th>Ends</th></#if>
      <#if board.hasLengths><th>Length</th></#if>
      <th>Exam</th>
      <#if board.hasTitles><th>Title</th></#if>
      <#if board.hasRooms><th>Rooms</th></#if>
    </tr>
  </thead>
  <#list day.periods as exams>
  <tbody>
    <#list exams as exam>
    <tr><#t>
      <#if board.hasDays><td>${exam.start}</td></#if><#t>
      <#if board.hasDates><td>${exam.end}</td></#if><#t>
      <#if board.hasLengths><td>${exam.length}</td></#if><#t>
      <th scope="row">${exam.code}</th><#t>
      <#if board.hasTitles><td>${exam.title}</td></#if><#t>
      <#if board.hasRooms><td><#list exam.rooms as room>${room}<#sep>;<br></#list></td></#if><#t>
    </tr><#lt>
    </#list>
  </tbody>
  </#list>
</table>
</#list>
