<#macro bar percent><span class="bar"><span style="width: ${percent?string("0.#")}%"></span></span></#macro>
<#macro find text title=""><a class="find" href="#q=${text?url('UTF-8')}"<#if title?has_content> title="${title}"</#if>>${text}</a></#macro>
<#macro sittings exams><#list exams as exam><span class="sitting"><b>${exam.code}</b> ${exam.when}</span> </#list></#macro>
<header>
  <h1>Exam timetable: ${board.name}</h1>
  <#if isComplete>
  <p class="status good">Complete: every exam has a period, and every rule is kept.<#if dayLimits?has_content> No student has more exams than ${dayLimits?join(" or ")}.</#if></p>
  <#else>
  <p class="status bad">Not ready to publish: ${board.unplaced?has_content?then("some exams have no period", "some rules are broken")}.</p>
  </#if>
  <dl class="figures">
    <div><dt>Exams</dt><dd>${examCount}</dd></div>
    <div><dt>Students</dt><dd>${studentCount}</dd></div>
    <div><dt>Periods</dt><dd>${periodCount}</dd></div>
    <#if board.hasRooms>
    <div><dt>Seats a period</dt><dd><#if fewestSeats lt mostSeats>${fewestSeats} to </#if>${mostSeats}</dd></div>
    <div><dt>Exams in several rooms</dt><dd>${splitExams}</dd></div>
    </#if>
    <div><dt>Clashes</dt><dd>${clashes}</dd></div>
    <#if board.hasDays><div><dt>Students with three or more in a day</dt><dd>${crowdedStudents}</dd></div></#if>
  </dl>
</header>
<#if wasInterrupted>
<section id="stopped" class="notice">
  <h2>This run was stopped with Ctrl-C</h2>
  <p>The timetable is the best that was found by then. A full run may ${isComplete?then("spread the exams better", "place more exams")}.</p>
</section>
</#if>
<#if warnings?has_content || violations?has_content || arrangements?has_content>
<section id="warnings" class="notice">
  <h2>Check these before you publish</h2>
  <ul>
    <#list violations as violation><li>${violation}</li></#list>
    <#list warnings as warning><li>${warning}</li></#list>
    <#if arrangements?has_content><li>Some students have several exams of one group at once, and need <a href="#view=arrangements">special arrangements</a> (${arrangements?size} in all).</li></#if>
  </ul>
</section>
</#if>
<#if board.unplaced?has_content>
<section id="unplaced">
  <h2>Exams without a period</h2>
  <p>${board.unplaced?join(", ")}</p>
  <ul><#list reasons as reason><li>${reason}</li></#list></ul>
</section>
</#if>
<#if revision??>
<section id="changes">
  <h2>Changes since the published timetable</h2>
  <#if revision.studentCount gt 0>
  <p class="on-screen">Print <a href="#view=slips&amp;batch=changed">the slips that changed</a> (${revision.studentCount})<#if revision.doorCount gt 0>
    and <a href="#view=doors&amp;period=changed">the door lists that changed</a> (${revision.doorCount})</#if>.</p>
  </#if>
  <#list revision.emptiedDoors><p>These door lists are no longer needed: <#items as door>${door}<#sep>; </#items>.</p></#list>
  <#list revision.exams>
  <table>
    <thead><tr><th>Exam</th><th>Was</th><th>Now</th></tr></thead>
    <tbody>
    <#items as exam>
      <tr class="change"><td><#if exam.isWithdrawn>${exam.code}<#else><@find exam.code/></#if> ${exam.title}</td><#if exam.from??><td>${exam.from.when}<br>${exam.from.rooms}</td><td>${exam.to.when}<#if exam.isByHand> (by hand)</#if><br>${exam.to.rooms}</td><#else><td colspan="2">The same time and rooms</td></#if></tr>
      <tr class="told"><td colspan="3"><#if exam.isWithdrawn && !revision.hasPublishedRows>Its students are no longer in the enrolments, so tell them from the old lists.<#else>Students to tell, <b>${exam.studentCount}</b><#list exam.students as kind, students><#if kind?is_first>:</#if> ${students?join(", ")} (${kind})<#sep>;</#list></#if></td></tr>
    </#items>
    </tbody>
  </table>
  <#else>
  <p>No exam has another time or room, and no student's slip has changed.</p>
  </#list>
</section>
</#if>
<section id="search">
  <h2><label for="query">Find an exam<#if board.hasRooms>, a room</#if> or a student</label></h2>
  <input id="query" type="search" placeholder="Exam code, title<#if board.hasRooms>, room</#if> or student number" autocomplete="off">
  <div id="results" aria-live="polite"></div>
</section>
<div class="pair">
  <section id="spread">
    <h2>How spread out exams are</h2>
    <table>
      <thead><tr><th>A student's two closest exams</th><th class="number">Students</th><th></th></tr></thead>
      <tbody>
      <#list spread as kind>
        <tr><td>${kind.label}<#if kind?is_last>, or only one exam</#if></td><td class="number">${kind.students}</td>
          <td class="chart"><@bar 100 * kind.students / [1, studentCount]?max/></td></tr>
      </#list>
      </tbody>
    </table>
  </section>
  <#list drawbacks>
  <section id="drawbacks">
    <h2>Drawbacks that remain</h2>
    <table>
      <thead><tr><th>Drawback</th><th class="number">Points</th><th></th></tr></thead>
      <tbody>
      <#items as drawback>
        <tr><td>${drawback.label}</td><td class="number">${drawback.points}</td><td class="chart"><@bar 100 * drawback.points / points/></td></tr>
      </#items>
      </tbody>
    </table>
    <p class="note">Each case adds points, and a worse one adds more. Of two timetables for a term, the one with fewer
      is better. This one has ${points}, or ${pointsPerStudent?string("0.00")} a student.</p>
  </section>
  </#list>
</div>
<section id="calendar">
  <h2>Calendar and seats used</h2>
  <table>
  <#list days as day>
    <tr<#if day.followsGap> class="after-gap"</#if>>
      <th scope="row">${day.name}</th>
      <#list day.cells as cell>
      <#if cell?has_content>
      <td>
        <div class="period"><#if board.hasDays><span><b>${cell.time}</b> ${cell.label}</span></#if>
          <span>${cell.seats}<#if board.hasRooms> of ${cell.openSeats}</#if> seats</span></div>
        <@bar cell.percent/>
        <#list cell.exams as exam><@find text=exam.code title=[exam.title, exam.length]?filter(part -> part?has_content)?join(", ")/> </#list>
        <#if cell.unavailable?has_content><div class="unavailable">Unavailable: ${cell.unavailable}</div></#if>
      </td>
      <#else>
      <td class="none"></td>
      </#if>
      </#list>
    </tr>
  </#list>
  </table>
</section>
<#list crowdedDays>
<section id="crowded">
  <h2>Students with three or more exams in a day</h2>
  <table>
    <thead><tr><th>Student</th><th>Exams</th></tr></thead>
    <tbody>
    <#items as student><tr><td><@find student.id/></td><td><@sittings student.exams/></td></tr></#items>
    </tbody>
  </table>
</section>
</#list>
<section id="worst">
  <h2>Students with the tightest timetables</h2>
  <#list worstOff>
  <table>
    <thead><tr><th>Student</th><th class="number">Points</th><th>Exams</th></tr></thead>
    <tbody>
    <#items as student>
      <tr><td><@find student.id/></td><td class="number">${student.points}</td>
        <td><@sittings student.exams/></td></tr>
    </#items>
    </tbody>
  </table>
  <#else>
  <p>No student has two exams close together.</p>
  </#list>
</section>
