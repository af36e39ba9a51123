"use strict";
const MOST_RESULTS = 50;
const data = JSON.parse(document.getElementById("data").textContent);
const exams = data.exams.map(([code, title, when, size, shares]) => ({
  code, title, when, size,
  rooms: shares.map(([name, count, lastStudent]) => ({ name, count, lastStudent })),
}));
const students = data.students.map(([id, own], index) => ({ id, index, exams: own.map(exam => exams[exam]) }));
const query = document.getElementById("query");
const results = document.getElementById("results");

// Strings given to append() become text nodes, so a name can never be read as markup.
function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function table(header, rows) {
  const line = (tag, cells) => element("tr", ...cells.map(cell => element(tag, String(cell))));
  return element("table", element("thead", line("th", header)), element("tbody", ...rows.map(row => line("td", row))));
}

function examRow(exam) {
  return [exam.code, exam.title, exam.when, exam.size, exam.rooms.map(room => `${room.name} (${room.count})`).join("; ")];
}

function studentRows(student) {
  const roomIn = exam => exam.rooms.find(room => student.index <= room.lastStudent)?.name ?? "";
  return student.exams.map(exam => [student.id, exam.code, exam.title, exam.when, roomIn(exam)]);
}

// An exact match hides the partial ones.
function find(items, text, key, description) {
  const exact = items.filter(item => key(item).toLowerCase() === text);
  return exact.length > 0 ? exact : items.filter(item => description(item).toLowerCase().includes(text));
}

function show(found, header, rowsOf) {
  if (found.length > 0) {
    results.append(table(header, found.slice(0, MOST_RESULTS).flatMap(rowsOf)));
  }
  if (found.length > MOST_RESULTS) {
    results.append(element("p", `${found.length - MOST_RESULTS} more match. Type more to narrow it down.`));
  }
}

function search() {
  const text = query.value.trim().toLowerCase();
  results.replaceChildren();
  if (text === "") {
    return;
  }
  show(find(exams, text, exam => exam.code, exam => `${exam.code} ${exam.title}`),
    ["Exam", "Title", "When", "Students", "Rooms"], exam => [examRow(exam)]);
  show(find(students, text, student => student.id, student => student.id),
    ["Student", "Exam", "Title", "When", "Room"], studentRows);
  if (!results.hasChildNodes()) {
    results.append(element("p", "No exam or student matches."));
  }
}

query.addEventListener("input", search);
document.addEventListener("click", event => {
  if (event.target.matches("button")) {
    query.value = event.target.textContent;
    search();
    document.getElementById("search").scrollIntoView();
  }
});
// report.html#q=TEXT opens with a search.
query.value = new URLSearchParams(location.hash.slice(1)).get("q") ?? "";
search();
