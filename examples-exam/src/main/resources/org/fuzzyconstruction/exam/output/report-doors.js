// Who sits where in a room at one sitting, with space to sign.
// A door is public, so only the invigilator's copy says who has extra time.
const DOOR_COLUMNS = ["Seat", "Student", ...students.some(student => student.name) ? ["Name"] : [], "Exam", "Signature"];

function doorList(room, period, isForInvigilator) {
  const shares = room.shares.filter(share => share.exam.period === period && share.count > 0)
    .map(share => ({ ...share, students: inOrderOfSeats(share) }))
    .sort((a, b) => seatOf(a.students[0], a.exam) - seatOf(b.students[0], b.exam));
  const seated = shares.reduce((sum, share) => sum + share.count, 0);
  // A browser repeats a table's head when a long list runs on to another page.
  const head = element("thead", [
    acrossColumns("th", [
      element("h2", [room.address]),
      element("p", [data.periods[period]], { className: "when" }),
      element("p", [`${count(seated, "student")} in all${isForInvigilator ? ". Invigilator's copy: not for the door" : ""}`]),
    ], DOOR_COLUMNS.length),
    element("tr", DOOR_COLUMNS.map(heading => element("th", [heading], { className: heading.toLowerCase() }))),
  ]);
  const button = element("button", ["Print this list"], { type: "button", onclick: () => printOnly(list) });
  const exams = shares.map(share => examOnDoor(share, isForInvigilator));
  const list = element("section", [button, element("table", [head, ...exams])], { className: "door" });
  return list;
}

function inOrderOfSeats({ students, exam }) {
  return [...students].sort((a, b) => seatOf(a, exam) - seatOf(b, exam));
}

function examOnDoor(share, isForInvigilator) {
  const { exam } = share;
  const elsewhere = exam.shares.filter(other => other.room !== share.room).map(other => other.room.address);
  const facts = [
    count(share.count, "student"), exam.length, exam.end && `ends ${exam.end}`,
    isForInvigilator && share.lastEnd && `with extra time ${share.lastEnd}`,
  ];
  const remarks = isForInvigilator ? share.students.flatMap(student => remarksOn(student, exam)) : [];
  const heading = acrossColumns("td", [
    element("h3", [`${exam.code} ${exam.title}`]),
    element("p", [facts.filter(Boolean).join(", ") + (elsewhere.length > 0 ? `. Others sit in ${elsewhere.join("; ")}.` : ".")]),
    element("ul", remarks.map(remark => element("li", [remark])), { className: "remarks", hidden: remarks.length === 0 }),
  ], DOOR_COLUMNS.length);
  const lines = share.students.map(student => {
    const cells = studentRow(student, exam);
    return element("tr", DOOR_COLUMNS.map(column => element("td", [cells[column] ?? ""])));
  });
  return element("tbody", [heading, ...lines]);
}

function remarksOn(student, exam) {
  const own = exam.extraTimes.get(student.id);
  const others = atOnceWith(student, exam);
  return [
    own && `${student.id} has ${own.extra} extra time${own.length && ` (${own.length} in all)`}${own.end && ` and ends ${own.end}`}.`,
    others.length > 0 && `${student.id} also has ${others.join(" and ")} at this sitting.`,
  ].filter(Boolean);
}

function printOnly(list) {
  const parent = list.parentNode;
  const all = [...parent.children];
  parent.replaceChildren(list);
  addEventListener("afterprint", () => {
    parent.replaceChildren(...all);
    list.scrollIntoView();
  }, { once: true });
  print();
}
