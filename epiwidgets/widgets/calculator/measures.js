const LEVELS = [0.8, 0.9, 0.95, 0.99];

/** Keep `parent`'s children matched to `items` by key, so that focus and open fold-outs survive an update. */
function reconcile(parent, items, create) {
  const existing = new Map([...parent.children].map((node) => [node.dataset.key, node]));
  const nodes = items.map((item) => {
    const node = existing.get(item.key) ?? create(item);
    if (node.dataset.key !== item.key) node.dataset.key = item.key;
    node.update(item);
    return node;
  });
  if (nodes.length !== parent.children.length || nodes.some((node, at) => node !== parent.children[at])) {
    parent.replaceChildren(...nodes);
  }
}

function showNotes(parent, notes, className) {
  reconcile(parent, notes.map((text) => ({ key: text })), ({ key }) =>
    Object.assign(h("p", { class: className }, key), { update() {} }));
}

/** Resolves once the next frame is painted, or at once on a page that is out of sight and so gets no frames. */
function painted() {
  return new Promise((resolve) => (document.hidden ? resolve() : requestAnimationFrame(() => setTimeout(resolve))));
}

function render({ model, el }) {
  const mounted = mount(model, el, "Results", "ew-results");
  const { root, watch, save, dispose } = mounted;
  const { opener, tray } = takeAway(model, mounted);
  const level = h("select", { onchange: () => save({ level: Number(level.value) }) });
  const method = h("select", { onchange: () => save({ method: method.value || null }) });
  const share = h("input", { type: "text", size: 9, placeholder: "as sampled", oninput: () => save({ share: share.value }) });
  const shareField = field("Population exposed (%)", share);
  const announcement = h("div", { class: "ew-unseen", role: "status" });
  const [empty, sections, notes] = [h("p", { class: "ew-empty" }), h("div"), h("div")];
  const live = h("div", { class: "ew-live" }, empty, notes, sections);

  function card(first) {
    const [name, value, interval, sentence, remarks, working] = [
      h("span", { class: "ew-name" }), h("strong", { class: "ew-value" }), h("span", { class: "ew-interval" }),
      h("p", { class: "ew-sentence" }), h("div"), h("div", { class: "ew-working", tabindex: 0, role: "group" }),
    ];
    const summary = h("summary", {}, "Working");
    const foldOut = h("details", { open: model.get("opened").includes(first.key) }, summary, working);
    foldOut.addEventListener("toggle", () => {
      const others = model.get("opened").filter((key) => key !== first.key);
      save({ opened: foldOut.open ? [...others, first.key] : others });
    });
    const node = h("div", { class: "ew-card" }, h("div", { class: "ew-line" }, name, " ", value, " ", interval), sentence, remarks, foldOut);
    let markup = null;
    node.reword = (item) => {
      if (name.textContent !== item.name) {
        name.textContent = item.name;
        summary.setAttribute("aria-label", `Working for ${item.name}`);
        working.setAttribute("aria-label", `Steps for ${item.name}`);
      }
      setText(value, item.value);
      setText(interval, item.interval);
      setText(sentence, item.sentence);
    };
    node.update = (item) => {
      // By the time a view is shown, the next key's main measure may have come.
      node.reword(model.get("ahead").key === item.key ? model.get("ahead") : item);
      showNotes(remarks, item.notes, "ew-remark");
      // Python escapes every label in this markup.
      if (markup !== item.working) working.innerHTML = markup = item.working;
    };
    return node;
  }

  function section(first) {
    const [title, cards, remarks] = [h("summary", { class: "ew-heading" }), h("div"), h("div")];
    const node = h("details", { class: "ew-section", open: first.open }, title, cards, remarks);
    node.update = (item) => {
      setText(title, item.title);
      reconcile(cards, item.cards, card);
      showNotes(remarks, item.notes, "ew-remark");
    };
    return node;
  }

  root.append(
    h("div", { class: "ew-row" }, field("Confidence level", level), field("Interval method", method), shareField),
    opener,
    tray,
    announcement,
    live,
  );
  watch("level", (chosen) => {
    const levels = [...new Set([...LEVELS, chosen])].sort((a, b) => a - b);
    setOptions(level, levels.map((each) => [each, `${+(each * 100).toPrecision(10)}%`]), chosen);
  });
  watch("share", (text) => {
    if (document.activeElement !== share) share.value = text;
  });
  let methods = "";
  const wasOpen = new Map();
  function showView() {
    const view = model.get("view");
    if (view.methods && methods !== JSON.stringify(view.methods)) {
      methods = JSON.stringify(view.methods);
      setOptions(method, view.methods, "");
    }
    if (view.methods) choose(method, view.method);
    shareField.hidden = !(view.asksShare ?? !shareField.hidden);
    // Emptying a cell on the way to a new number must not make the page jump.
    live.style.minHeight = view.empty ? `${live.offsetHeight}px` : "";
    setText(empty, view.empty ?? "");
    setText(announcement, view.empty ?? view.headline);
    showNotes(notes, view.notes ?? [], "ew-note");
    // Sections are rebuilt after a wrong cell; remember which the user had open.
    for (const node of sections.children) wasOpen.set(node.dataset.key, node.open);
    reconcile(sections, view.sections ?? [], (item) => section({ ...item, open: wasOpen.get(item.key) ?? item.open }));
  }

  // The main measure gets a frame to itself, and the rest follow in the next.
  let painting = null;
  watch("ahead", (ahead) => {
    const main = sections.querySelector(".ew-card");
    if (!main || main.dataset.key !== ahead.key) return;
    main.reword(ahead);
    painting ??= painted().then(() => (painting = null));
  });
  watch("view", () => (painting ? painting.then(showView) : showView()));
  return dispose;
}

export default { render };
