// A slip for each student, to cut out and hand over.
const SLIPS_IN_A_BATCH = 200;

function slip(student) {
  const rows = student.exams.map(exam => {
    const { Student, Name, When, ...rest } = studentRow(student, exam);
    return { When, ...rest };
  });
  const remarks = changes.get(student.id)?.remarks;
  return element("section", [
    element("h2", [`${student.id} ${student.name}`.trim()]),
    ...remarks ? [element("p", [`This replaces any earlier slip. ${remarks.join(". ")}.`], { className: "changed" })] : [],
    rows.length > 0 ? table(rows) : element("p", ["You have no exam."]),
    element("p", [`${document.title}. ${byId("made").textContent}.`], { className: "note" }),
  ], { className: "slip" });
}

function changedStudents() {
  const byNumber = new Map(students.map(student => [student.id, student]));
  return [...changes.values()].map(({ id, name }) => byNumber.get(id) ?? { id, name, exams: [] });
}

// A whole term has thousands, so the view opens on the first batch.
function showSlips(view, address) {
  const all = [...students].sort((a, b) => inOrder(a.id, b.id));
  const batch = index => all.slice(index * SLIPS_IN_A_BATCH, (index + 1) * SLIPS_IN_A_BATCH);
  const select = view.querySelector("[name=batch]");
  const batches = choose(select, "All students",
    [...Array(Math.ceil(all.length / SLIPS_IN_A_BATCH)).keys()],
    index => `${batch(index)[0].id} to ${batch(index).at(-1).id}`, address.get("batch") ?? "0");
  const wanted = view.querySelector("[name=student]").value = address.get("student")?.trim() ?? "";
  const isChanged = offerChanged(select, changes.size > 0, address.get("batch"));
  const chosen = wanted === "" ? isChanged ? changedStudents() : batches.flatMap(batch) : findStudents(wanted.toLowerCase());
  byId("slip-list").replaceChildren(chosen.length > 0 ? element("div", chosen.map(slip)) : element("p", ["Nobody matches."]));
}
