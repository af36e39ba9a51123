// The tables of the search, the view by room and the list of extra time.
const BRIEF_COLUMNS = new Set(["When", "Length", "Ends", "Last ends", "Extra time", "Seats used", "Students", "Seat"]);

// Strings given to append() become text nodes, so a name can never be read as markup.
function element(tag, children, properties = {}) {
  const node = Object.assign(document.createElement(tag), properties);
  children.forEach(child => node.append(child));
  return node;
}

function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

// Each row is an object from heading to cell. A column that is empty throughout is left out.
function table(rows) {
  const headings = [...new Set(rows.flatMap(Object.keys))]
    .filter(heading => rows.some(row => (row[heading] ?? "") !== ""));
  const line = (tag, cellOf) => element("tr", headings.map(heading =>
    element(tag, [cellOf(heading) ?? ""], BRIEF_COLUMNS.has(heading) ? { className: "brief" } : {})));
  return element("table", [
    element("thead", [line("th", heading => heading)]),
    element("tbody", rows.map(row => line("td", heading => row[heading]))),
  ]);
}

function acrossColumns(tag, children, colSpan) {
  return element("tr", [element(tag, children, { colSpan })], { className: "across" });
}

function examRow(exam) {
  return {
    Exam: exam.code, Title: exam.title, When: exam.when, Length: exam.length, Ends: exam.end, "Last ends": exam.lastEnd,
    Students: exam.size, Rooms: exam.shares.map(share => `${share.room.name} (${share.count})`).join("; "),
  };
}

function studentRow(student, exam) {
  const own = exam.extraTimes.get(student.id) ?? exam;
  return {
    Student: student.id, Name: student.name, Exam: exam.code, Title: exam.title,
    Room: exam.needsRoom ? shareOf(student, exam)?.room.address : "No room needed", Seat: seatOf(student, exam),
    When: exam.when, Length: own.length, Ends: own.end, "Extra time": own.extra,
    "At once with": atOnceWith(student, exam).join(", "),
  };
}

function extraTimeRows() {
  return students.flatMap(student =>
    student.exams.filter(exam => exam.extraTimes.has(student.id)).map(exam => studentRow(student, exam)));
}

// A sitting's first row links to its door list, and gives the seats used.
function sittingRows(room, period) {
  const shares = room.shares.filter(share => share.exam.period === period);
  const when = data.periods[period];
  if (shares.length === 0 && room.unavailable.includes(period)) {
    // The empty cell keeps the columns in order when this row is the first.
    return [{ When: when, Exam: "", Title: element("span", ["Room unavailable"], { className: "unavailable" }) }];
  }
  const used = `${shares.reduce((sum, share) => sum + share.count, 0)} of ${room.seats}`;
  const door = element("a", [when], { href: `#view=doors&period=${period}&room=${room.index}`, title: "Door list" });
  return shares.map(({ exam, count, lastEnd }, index) => ({
    When: index === 0 ? door : when, Exam: exam.code, Title: exam.title, Length: exam.length, Ends: exam.end,
    "Last ends": lastEnd, Students: count < exam.size ? `${count} of ${exam.size}` : count,
    "Seats used": index === 0 ? used : "",
  }));
}

// A browser repeats a table's head on each page, so the room's name goes there.
function roomSection(room) {
  const rows = data.periods.flatMap((_, period) => sittingRows(room, period));
  const heading = element("h2", [`${room.address}: ${count(room.seats, "seat")}`]);
  if (rows.length === 0) {
    return element("section", [heading, element("p", ["No exam is in this room."])], { className: "room" });
  }
  const list = table(rows);
  list.tHead.prepend(acrossColumns("th", [heading], list.rows[0].cells.length));
  return element("section", [list], { className: "room" });
}
