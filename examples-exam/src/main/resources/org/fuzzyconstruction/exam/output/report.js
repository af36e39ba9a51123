// The address says what is shown, as in report.html#q=BIO101 or report.html#view=doors&period=0&room=all.
const MOST_RESULTS = 50;
const ALL = "all";
const byId = id => document.getElementById(id);
const query = byId("query");
const results = byId("results");
const usedPeriods = [...new Set(exams.map(exam => exam.period))].filter(period => period >= 0).sort((a, b) => a - b);

function showMatches(found, render) {
  if (found.length > 0) {
    results.append(...render(found.slice(0, MOST_RESULTS)));
  }
  if (found.length > MOST_RESULTS) {
    results.append(element("p", [`${found.length - MOST_RESULTS} more match. Type more to narrow it down.`]));
  }
}

// An exact match hides the partial ones.
function find(items, text, key, description) {
  const exact = items.filter(item => key(item).toLowerCase() === text);
  return exact.length > 0 ? exact : items.filter(item => description(item).toLowerCase().includes(text));
}

function findStudents(text) {
  return find(students, text, student => student.id, student => `${student.id} ${student.name}`);
}

function search() {
  const text = query.value.trim().toLowerCase();
  results.replaceChildren();
  if (text === "") {
    return;
  }
  showMatches(find(exams, text, exam => exam.code, exam => `${exam.code} ${exam.title}`),
    found => [table(found.map(examRow))]);
  showMatches(findStudents(text),
    found => [table(found.flatMap(student => student.exams.map(exam => studentRow(student, exam))))]);
  showMatches(find(rooms, text, room => room.name, room => room.address), found => found.map(roomSection));
  if (!results.hasChildNodes()) {
    results.append(element("p", ["Nothing matches."]));
  }
}

// Fills a drop-down list, and gives the indices that are chosen in it.
function choose(select, allLabel, indices, labelOf, wanted) {
  select.replaceChildren(new Option(allLabel, ALL), ...indices.map(index => new Option(labelOf(index), index)));
  const chosen = indices.filter(index => String(index) === wanted);
  select.value = chosen[0] ?? ALL;
  return chosen.length > 0 ? chosen : indices;
}

// Adds the choice of what a revision changed, and gives whether that is chosen.
function offerChanged(select, hasChanges, wanted) {
  const isChosen = hasChanges && wanted === CHANGED;
  if (hasChanges) {
    select.add(new Option("Changed in this revision", CHANGED, false, isChosen), 1);
  }
  return isChosen;
}

function chosenRooms(view, address) {
  return choose(view.querySelector("[name=room]"), "All rooms", [...rooms.keys()], index => rooms[index].address,
    address.get("room")).map(index => rooms[index]);
}

// A whole term has hundreds of lists, so the view opens on the first sitting.
function showDoors(view, address) {
  const select = view.querySelector("[name=period]");
  const periods = choose(select, "All sittings", usedPeriods, index => data.periods[index],
    address.get("period") ?? String(usedPeriods[0]));
  const isChanged = offerChanged(select, changedDoors.size > 0, address.get("period"));
  const isForInvigilator = address.has("invigilator");
  view.querySelector("[name=invigilator]").checked = isForInvigilator;
  const chosen = chosenRooms(view, address);
  const lists = periods.flatMap(period => chosen
    .filter(room => room.shares.some(share => share.exam.period === period))
    .filter(room => !isChanged || changedDoors.has(`${period},${room.index}`))
    .map(room => doorList(room, period, isForInvigilator)));
  byId("door-list").replaceChildren(lists.length > 0 ? element("div", lists) : element("p", ["No exam is there at that time."]));
}

const views = new Map(Object.entries({
  overview(view, address) {
    query.value = address.get("q") ?? "";
    search();
    if (address.has("q")) {
      byId("search").scrollIntoView();
    }
  },
  rooms: (view, address) => byId("room-list").replaceChildren(...chosenRooms(view, address).map(roomSection)),
  doors: showDoors,
  slips: showSlips,
  arrangements() {
    const rows = extraTimeRows();
    byId("extra-time").replaceChildren(rows.length > 0 ? table(rows) : "");
  },
}));

function show() {
  const address = new URLSearchParams(location.hash.slice(1));
  const all = [...document.querySelector("main").children];
  const view = all.find(one => one.id === address.get("view")) ?? byId("overview");
  all.forEach(one => one.hidden = one !== view);
  document.querySelectorAll("nav a").forEach(link => link.setAttribute("aria-current", link.hash === `#view=${view.id}`));
  scrollTo(0, 0);
  views.get(view.id)?.(view, address);
}

document.querySelectorAll(".choices").forEach(choices => choices.addEventListener("change", () => {
  const fields = [...choices.querySelectorAll("select, input:checked, [type=search]")].map(field => [field.name, field.value]);
  location.hash = new URLSearchParams([["view", choices.parentNode.id], ...fields]);
}));
// A link to the address that is already open fires no hashchange.
byId("overview").addEventListener("click", event => event.target.hash === location.hash && show());
byId("print").addEventListener("click", () => print());
query.addEventListener("input", search);
addEventListener("hashchange", show);
show();
