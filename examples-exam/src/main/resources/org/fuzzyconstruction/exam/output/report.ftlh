<#macro bar percent><span class="bar"><span style="width: ${percent?string("0.#")}%"></span></span></#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Exam timetable: ${name}</title>
<link rel="icon" href="data:,">
<style><#include "report.css" parse=false></style>
</head>
<body>
<header>
  <h1>Exam timetable: ${name}</h1>
  <p class="status ${feasible?then('good', 'bad')}">${feasible?then('Feasible: every exam has a period, and no hard rule is broken.', 'Not feasible: some exams have no period.')}</p>
  <dl class="figures">
    <div><dt>Exams</dt><dd>${examCount}</dd></div>
    <div><dt>Students</dt><dd>${studentCount}</dd></div>
    <div><dt>Periods</dt><dd>${periodCount}</dd></div>
    <#if seats gt 0><div><dt>Seats a period</dt><dd>${seats}</dd></div></#if>
    <div><dt>Clashes</dt><dd>${clashes}</dd></div>
    <div><dt>Penalty</dt><dd>${penalty}</dd></div>
    <div><dt>Cost per student</dt><dd>${cost?string("0.00")}</dd></div>
  </dl>
</header>
<#if warnings?has_content>
<section id="warnings">
  <h2>Check these before you publish</h2>
  <ul><#list warnings as warning><li>${warning}</li></#list></ul>
</section>
</#if>
<#if unplaced?has_content>
<section id="unplaced">
  <h2>Exams without a period</h2>
  <p>${unplaced?join(", ")}</p>
  <ul><#list reasons as reason><li>${reason}</li></#list></ul>
</section>
</#if>
<#if changes?has_content>
<section id="changes">
  <h2>Exams that moved</h2>
  <ul><#list changes as change><li>${change}</li></#list></ul>
</section>
</#if>
<section id="search">
  <h2><label for="query">Find an exam or a student</label></h2>
  <input id="query" type="search" placeholder="Exam code, title or student number" autocomplete="off">
  <div id="results" aria-live="polite"></div>
</section>
<div class="pair">
  <section id="spread">
    <h2>How spread out exams are</h2>
    <table>
      <thead><tr><th>A student's two closest exams</th><th class="number">Cost</th><th class="number">Students</th><th></th></tr></thead>
      <tbody>
      <#list spread as kind>
        <tr><td>${kind.label}<#if kind?is_last>, or only one exam</#if></td><td class="number">${kind.cost}</td><td class="number">${kind.students}</td>
          <td class="chart"><@bar 100 * kind.students / [1, studentCount]?max/></td></tr>
      </#list>
      </tbody>
    </table>
  </section>
  <section id="phases">
    <h2>Cost by phase</h2>
    <table>
      <thead><tr><th>After</th><th class="number">Cost per student</th><th></th></tr></thead>
      <tbody>
      <#list costByPhase as phase, phaseCost>
        <tr><td>${phase}</td><td class="number">${phaseCost?string("0.000")}</td>
          <td class="chart"><@bar 100 * phaseCost / [0.001, costByPhase?values?max]?max/></td></tr>
      </#list>
      </tbody>
    </table>
    <p class="note">Lower is better. A phase that gained nothing is left out.</p>
  </section>
</div>
<#if penaltyParts?size gt 1>
<section id="parts">
  <h2>What the penalty is made of</h2>
  <table>
    <thead><tr><th>Part</th><th class="number">Penalty</th><th></th></tr></thead>
    <tbody>
    <#list penaltyParts as part, amount>
      <tr><td>${part}</td><td class="number">${amount}</td><td class="chart"><@bar 100 * amount / penalty/></td></tr>
    </#list>
    </tbody>
  </table>
</section>
</#if>
<section id="calendar">
  <h2>Calendar and seats used</h2>
  <table>
  <#list days as day>
    <tr<#if day.followsGap> class="after-gap"</#if>>
      <th scope="row">${day.name}</th>
      <#list day.cells as cell>
      <#if cell?has_content>
      <td>
        <div class="period"><#if hasDays><span><b>${cell.time}</b> period ${cell.label}</span></#if>
          <span>${cell.seats}<#if seats gt 0> of ${seats}</#if> seats</span></div>
        <@bar cell.percent/>
        <#list cell.exams as exam><button type="button" title="${exam.title}">${exam.code}</button> </#list>
      </td>
      <#else>
      <td class="none"></td>
      </#if>
      </#list>
    </tr>
  </#list>
  </table>
</section>
<section id="worst">
  <h2>Worst-off students</h2>
  <#list worstOff>
  <table>
    <thead><tr><th>Student</th><th class="number">Cost</th><th>Exams</th></tr></thead>
    <tbody>
    <#items as student>
      <tr><td><button type="button">${student.id}</button></td><td class="number">${student.penalty}</td>
        <td><#list student.exams as exam><span class="sitting"><b>${exam.code}</b> ${exam.when}</span> </#list></td></tr>
    </#items>
    </tbody>
  </table>
  <#else>
  <p>No student has two exams close together.</p>
  </#list>
</section>
<script id="data" type="application/json">${searchData?no_esc}</script>
<script><#include "report.js" parse=false></script>
</body>
</html>
