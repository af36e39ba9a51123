// A slip for each student, to cut out and hand over.
const SLIPS_IN_A_BATCH = 200;

function slip(student) {
  const rows = student.exams.map(exam => {
    const { Student, Name, When, ...rest } = studentRow(student, exam);
    return { When, ...rest };
  });
  const hasSeats = student.seats.some(Boolean);
  return element("section", [
    element("h2", [`${student.id} ${student.name}`.trim()]),
    table(rows),
    element("p", [`${document.title}. ${byId("made").textContent}.${hasSeats ? " For seats, the door list counts." : ""}`],
      { className: "note" }),
  ], { className: "slip" });
}

// A whole term has thousands, so the view opens on the first batch.
function showSlips(view, address) {
  const all = [...students].sort((a, b) => inOrder(a.id, b.id));
  const batch = index => all.slice(index * SLIPS_IN_A_BATCH, (index + 1) * SLIPS_IN_A_BATCH);
  const batches = choose(view.querySelector("[name=batch]"), "All students",
    [...Array(Math.ceil(all.length / SLIPS_IN_A_BATCH)).keys()],
    index => `${batch(index)[0].id} to ${batch(index).at(-1).id}`, address.get("batch") ?? "0");
  const wanted = view.querySelector("[name=student]").value = address.get("student")?.trim() ?? "";
  const chosen = wanted === "" ? batches.flatMap(batch) : findStudents(wanted.toLowerCase());
  byId("slip-list").replaceChildren(chosen.length > 0 ? element("div", chosen.map(slip)) : element("p", ["Nobody matches."]));
}
