// Names the fields that ReportData.java writes, and seats the students.
const data = JSON.parse(document.getElementById("data").textContent);
const inOrder = new Intl.Collator("en", { numeric: true }).compare;
const rooms = data.rooms.map(([name, address, seats, unavailable], index) =>
  ({ index, name, address, seats, unavailable, shares: [] }));
const exams = data.exams.map(([code, title, period, size, length, end, lastEnd, shares, extraTimes, needsRoom]) => {
  const exam = { code, title, period, size, length, end, lastEnd, needsRoom, when: data.periods[period] ?? "No period" };
  exam.shares = shares.map(([room, count, lastEnd]) =>
    ({ exam, room: rooms[room], count, lastEnd, students: [] }));
  exam.extraTimes = new Map(extraTimes.map(([id, extra, length, end]) => [id, { extra, length, end }]));
  return exam;
});
const students = data.students.map(([id, name, own, rooms, seats]) =>
  ({ id, name, rooms, seats, exams: own.map(exam => exams[exam]) }));
const examsAtOnce = new Map();
// By the student's id, also for those who have no exam left.
const changes = new Map(data.changes.map(([id, name, remarks]) => [id, { id, name, remarks }]));
const changedDoors = new Set(data.changedDoors.map(String));
const CHANGED = "changed";

function shareOf(student, exam) {
  return exam.shares.find(share => share.room.index === student.rooms[student.exams.indexOf(exam)]);
}

// Empty for a student who has no room.
function seatOf(student, exam) {
  return student.seats[student.exams.indexOf(exam)] || "";
}

// The student's other exams in the same sitting.
function atOnceWith(student, exam) {
  const codes = examsAtOnce.get(student.id)?.find(codes => codes.includes(exam.code)) ?? [];
  return codes.filter(code => code !== exam.code);
}

data.arrangements.forEach(([id, codes]) => examsAtOnce.set(id, [...examsAtOnce.get(id) ?? [], codes]));
students.forEach(student => student.exams.forEach(exam => shareOf(student, exam)?.students.push(student)));
[...exams].sort((a, b) => a.period - b.period || inOrder(a.code, b.code))
  .forEach(exam => exam.shares.forEach(share => share.room.shares.push(share)));
