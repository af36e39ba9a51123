// Who sits in a room at one sitting. A door is public, so only the invigilator's copy says who has extra time.
function doorList(room, period, isForInvigilator) {
  const shares = room.shares.filter(share => share.exam.period === period);
  const seated = shares.reduce((sum, share) => sum + share.count, 0);
  const heading = [
    element("h2", [room.address]),
    element("p", [data.periods[period]], { className: "when" }),
    element("p", [`${count(seated, "student")} in all${isForInvigilator ? ". Invigilator's copy: not for the door" : ""}`],
      { className: "note" }),
  ];
  const body = shares.map(share => examOnDoor(share, isForInvigilator));
  const button = element("button", ["Print this list"], { type: "button", onclick: () => printOnly(list) });
  const list = element("section", [button, headedOnEachPage(heading, body)], { className: "door" });
  return list;
}

// A browser repeats a table's head when a long list runs on to another page.
function headedOnEachPage(heading, body) {
  return element("table", [
    element("thead", [element("tr", [element("th", heading)])]),
    element("tbody", body.map(part => element("tr", [element("td", part)]))),
  ], { className: "paper" });
}

function examOnDoor(share, isForInvigilator) {
  const { exam } = share;
  const seated = [...share.students].sort((a, b) => inOrder(a.id, b.id));
  const elsewhere = exam.shares.filter(other => other !== share).map(other => other.room.address);
  const facts = [
    count(share.count, "student"), exam.length, exam.end && `ends ${exam.end}`,
    isForInvigilator && share.lastEnd && `with extra time ${share.lastEnd}`,
  ];
  const ids = element("ul", seated.map(student => element("li", [student.id])), { className: "students" });
  const longest = seated.reduce((most, student) => Math.max(most, student.id.length), 0);
  ids.style.setProperty("--width", `min(${longest + 2}ch, 100%)`);
  const remarks = isForInvigilator ? seated.flatMap(student => remarksOn(student, exam)) : [];
  return [
    element("h3", [`${exam.code} ${exam.title}`]),
    element("p", [facts.filter(Boolean).join(", ") + (elsewhere.length > 0 ? `. Others sit in ${elsewhere.join("; ")}.` : ".")]),
    ids,
    element("ul", remarks.map(remark => element("li", [remark])), { className: "remarks", hidden: remarks.length === 0 }),
  ];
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
