// All of the editor that a page loads until the reader starts to edit: the buttons, and window.workbook.
// It is no module, since a page opened from a file may not load one.
"use strict";

(() => {
  const { make } = Book;
  const isFile = location.protocol === "file:";
  const whyUnavailable = isFile
    ? "A browser will not run Java in a page opened from a file. To edit here, serve the book: ./jbang site serve"
    : window.Worker && window.WebAssembly
      ? ""
      : "This browser cannot run Java in the page: it lacks WebAssembly or workers. Use the command instead.";

  window.workbook = {
    async grade(id, source) {
      if (whyUnavailable) throw new DOMException(whyUnavailable, "NotSupportedError");
      return (await import("./jobs.js")).grade(id, source);
    },
  };

  /** @param {HTMLElement} element */
  function offer(element) {
    const { key = "", first = "check" } = element.dataset;
    const status = make("p", { class: "status", role: "status" });
    const controls = make("div", { class: "controls" });
    /** @type {Promise<import("./box.js").Box> | undefined} */
    let opening;

    /** @param {(box: import("./box.js").Box) => unknown} use */
    function open(use) {
      if (!opening) status.textContent = "Loading the editor…";
      opening ??= import("./box.js").then((module) => module.open(element, controls, status));
      opening.then(use, (/** @type {Error} */ problem) => {
        opening = undefined;
        controls.hidden = problem.name === "NotSupportedError";
        status.textContent = controls.hidden ? problem.message : `The editor did not load. Try again, or reload the page. (${problem.message})`;
      });
    }

    for (const name of first === "check" ? [first] : [first, first === "run" ? "explore" : "run"]) {
      const label = name[0].toUpperCase() + name.slice(1);
      const onclick = () => open((box) => box.perform(name));
      controls.append(make("button", { type: "button", name, class: name === first && "primary", onclick }, label));
    }
    controls.append(make("button", { type: "button", name: "edit", onclick: () => open((box) => box.editor.focus()) }, "Edit"));

    const listing = /** @type {HTMLElement} */ (element.querySelector("pre"));
    listing.addEventListener("click", ({ clientX, clientY }) => {
      if (!getSelection()?.isCollapsed) return;
      const { top, height } = /** @type {Element} */ (listing.firstElementChild).getBoundingClientRect();
      const numbers = (listing.dataset.lines ?? "").split("\n");
      const line = Number(numbers[Math.floor(((clientY - top) / height) * numbers.length)] ?? 1);
      open((box) => box.editor.focusAt(line, clientX, clientY));
    });

    /** @type {Element} */ (element.firstElementChild).after(controls, status);
    const summary = element.closest(".whole")?.querySelector("summary");
    summary?.append(", to edit and run");

    const resume = () => Book.recall("answer:" + key) !== null && open(() => {});
    Book.whenNear(summary ?? element, () => {
      resume();
      for (const type of ["storage", "workbook-import"]) addEventListener(type, resume);
    });
  }

  for (const element of document.querySelectorAll(/** @type {"div"} */ (".live"))) {
    const why = element.dataset.unavailable || whyUnavailable;
    if (why) element.firstElementChild?.after(make("p", { class: "status" }, why));
    else offer(element);
  }

  const tally = document.getElementById("tally");
  if (tally && !isFile) import("./transfer.js").then((module) => tally.after(module.transferControls()));
})();
