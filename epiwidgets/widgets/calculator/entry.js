/** "Exposed (alcohol)", or for pairs "Case: alcohol", as a heading with its label on a second line. */
function showHeading(cell, text, family) {
  if (cell.dataset.text === text) return;
  cell.dataset.text = text;
  const pattern = family === "pairs" ? /^(.*?): (.*)$/s : /^(Exposed|Unexposed|Cases|Time) \((.*)\)$/s;
  const [, role, label] = text.match(pattern) ?? [null, text, null];
  cell.replaceChildren(role, label ? h("small", {}, " ", label) : "");
}

function render({ model, el }) {
  const form = mountForm(model, el, "2×2 table");
  const { ask } = form;
  const boxes = [0, 1, 2, 3].map((at) => form.cellBox({ at }));
  const picker = h("select", { onchange: () => picker.value && ask("study", { name: picker.value }) });
  setOptions(picker, [["", "Your own table"], ...model.get("studies")], "");
  const good = h("input", { type: "checkbox", onchange: () => ask("good", { good: good.checked }) });
  const inColumns = () => model.get("exposure_in") === "columns";
  const turn = h("button", { onclick: () => form.save({ exposure_in: inColumns() ? "rows" : "columns" }) });
  const table = h("table", { class: "ew-entry ew-two", "aria-label": "Counts, with totals" });
  let parts = null;

  /** Lay the table out. `parts` holds its cells by exposure, then outcome, whichever way round it is shown. */
  function layOut(family) {
    const sizes = [3, family === "rates" ? 2 : 3];
    const scopes = inColumns() ? ["col", "row"] : ["row", "col"];
    const range = (size) => [...Array(size).keys()];
    const heads = sizes.map((size, axis) => range(size).map(() => h("th", { scope: scopes[axis] }, "Total")));
    const cell = (i, j) => (i < 2 && j < 2 ? h("td", {}, boxes[2 * i + j]) : h("td", { class: "ew-total" }));
    const cells = range(3).map((i) => range(sizes[1]).map((j) => cell(i, j)));
    const [down, across] = inColumns() ? [heads[1], heads[0]] : heads;
    const row = (head, r) => h("tr", {}, head, across.map((_, c) => (inColumns() ? cells[c][r] : cells[r][c])));
    table.replaceChildren(h("thead", {}, h("tr", {}, h("td"), across)), h("tbody", {}, down.map(row)));
    table.style.setProperty("--ew-columns", across.length);
    parts = { family, heads, cells, turned: inColumns() };
    turn.textContent = `Show exposure in ${inColumns() ? "rows" : "columns"}`;
  }

  function show(refillAllowed) {
    const view = model.get("view");
    if (parts?.family !== view.family || parts.turned !== inColumns()) layOut(view.family);
    const refill = refillAllowed && form.show(view);
    view.headings.forEach((texts, axis) => texts.forEach((text, at) => showHeading(parts.heads[axis][at], text, view.family)));
    parts.cells.forEach((row, i) => row.forEach((cell, j) => {
      if (i === 2 || j === 2) setText(cell, view.totals[i][j] || "–");
    }));
    boxes.forEach((box, at) => {
      if (refill) box.value = view.cells[at];
      form.markCell(box, view.names[at], view.problems[at]);
    });
    fitFigures(table);
    choose(picker, view.study);
    good.checked = view.good;
    turn.hidden = view.family === "pairs" && !inColumns();
  }

  form.root.append(
    h("div", { class: "ew-fields" },
      field("Study", picker), field("Design", form.design),
      form.labelBox("exposure", "Exposure"), form.labelBox("outcome", "Outcome"), form.labelBox("unit", "Unit of person-time")),
    table,
    ...form.messages,
    h("div", { class: "ew-row ew-screen" }, h("button", { onclick: () => ask("swap") }, "Swap reference group"), turn),
    h("div", { class: "ew-last" }, h("label", { class: "ew-check" }, good, "The outcome is a good one, such as recovery"), form.clear),
    form.about,
  );
  form.watch("view", () => show(true));
  form.watch("exposure_in", () => show(false));
  return form.dispose;
}

export default { render };
