// As plain text, Word drops merged cells and breaks a row at each line of a cell. Its HTML keeps the grid.
"use strict";

const RAISED = { "-": "⁻", "–": "⁻", "−": "⁻", ...Object.fromEntries([..."⁰¹²³⁴⁵⁶⁷⁸⁹"].entries()) };

function cellText(cell) {
  cell.querySelectorAll("sup").forEach((sup) => (sup.textContent = [...sup.textContent].map((sign) => RAISED[sign] ?? sign).join("")));
  cell.querySelectorAll("br, p").forEach((gap) => gap.after(" "));
  return cell.textContent.replace(/\s+/g, " ").replaceAll('"', "”").trim();
}

// A merged cell is written into each cell that it covers, unless it is a title across the whole row.
function tableText(table) {
  const grid = [...table.rows].map(() => []);
  [...table.rows].forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top][left] !== undefined) left++;
      const text = cellText(cell);
      for (const line of grid.slice(top, top + cell.rowSpan)) {
        for (let step = 0; step < cell.colSpan; step++) line[left + step] = step && row.cells.length === 1 ? "" : text;
      }
    }
  });
  return grid.map((line) => line.join("\t")).join("\n");
}

document.getElementById("variants-pasted").addEventListener("paste", (event) => {
  const copied = new DOMParser().parseFromString(event.clipboardData.getData("text/html"), "text/html");
  const tables = [...copied.querySelectorAll("table")];
  if (!tables.length) return;
  event.preventDefault();
  const titled = (table) => [table.previousElementSibling?.matches("p, h1, h2, h3") ? cellText(table.previousElementSibling) : "", tableText(table)];
  const field = event.target;
  field.setRangeText(tables.flatMap(titled).filter(Boolean).join("\n") + "\n", field.selectionStart, field.selectionEnd, "end");
});
