// What every page needs. Search, puzzles and the playground load when they are wanted.
"use strict";

const Book = {
  root: document.documentElement.dataset.root,
  loaded: new Map(),

  /** Children may be text, which stays text. Attributes that start with "on" are listeners. */
  make(tag, attributes = {}, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
      else if (value !== false) element.setAttribute(name, value === true ? "" : value);
    }
    element.append(...children);
    return element;
  },

  /** By a script element, since a page opened from a file may not fetch. */
  load(src) {
    if (!Book.loaded.has(src)) {
      Book.loaded.set(src, new Promise((onload, onerror) => document.head.append(Book.make("script", { src, onload, onerror }))));
      Book.loaded.get(src).catch(() => Book.loaded.delete(src));
    }
    return Book.loaded.get(src);
  },

  whenNear(element, start) {
    new IntersectionObserver((entries, observer) => {
      if (entries.some((entry) => entry.isIntersecting)) {
        observer.disconnect();
        start();
      }
    }, { rootMargin: "800px" }).observe(element);
  },

  /** A browser may refuse storage; the page then simply forgets. */
  recall(key) {
    try {
      return localStorage.getItem("workbook:" + key);
    } catch {
      return null;
    }
  },

  remember(key, value) {
    try {
      localStorage.setItem("workbook:" + key, value);
    } catch {
      // As above.
    }
  },
};

// Before the first paint, so that there is no flash of the other theme.
if (Book.recall("theme")) document.documentElement.dataset.theme = Book.recall("theme");

addEventListener("DOMContentLoaded", () => {
  const { make, whenNear } = Book;
  const all = (selector) => [...document.querySelectorAll(selector)];

  function search() {
    Book.load(Book.root + "search.js").then(() => openSearch());
  }

  function switchTheme() {
    const html = document.documentElement;
    const isDark = html.dataset.theme ? html.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    html.dataset.theme = isDark ? "light" : "dark";
    Book.remember("theme", html.dataset.theme);
  }

  function onKey(event) {
    if (event.ctrlKey || event.altKey || event.metaKey || event.defaultPrevented) return;
    if (event.target.closest("input, select, dialog, .live")) return;
    if (event.key === "/") {
      event.preventDefault();
      search();
    } else if (!event.shiftKey && !event.target.closest("pre, .table, .drawing, .puzzle, .playground")) {
      document.querySelector({ ArrowLeft: "a[rel=prev]", ArrowRight: "a[rel=next]" }[event.key] ?? ":not(*)")?.click();
    }
  }

  function addCopyButton(pre) {
    const typed = [...pre.querySelectorAll(".command, .typed")].map((line) => line.textContent.replace(/^(jshell| {3}\.{3})> ?/, ""));
    const button = make("button", { type: "button", "aria-live": "polite" }, "Copy");
    button.onclick = async () => {
      try {
        await navigator.clipboard.writeText(typed.length ? typed.join("\n") : pre.textContent);
        button.textContent = "Copied";
      } catch {
        getSelection().selectAllChildren(pre.querySelector(".command") ?? pre);
        button.textContent = "Selected";
      }
    };
    button.onblur = () => (button.textContent = "Copy");
    const frame = make("div", { class: "copyable" });
    pre.replaceWith(frame);
    frame.append(pre, button);
  }

  function addTick(holder) {
    const key = "done:" + holder.dataset.exercise;
    const inIndex = holder.matches("li");
    const box = make("input", { type: "checkbox", checked: Book.recall(key) === "true", "aria-label": "Done: " + holder.dataset.exercise });
    box.onchange = () => {
      Book.remember(key, box.checked);
      tally();
    };
    addEventListener("storage", () => {
      box.checked = Book.recall(key) === "true";
      tally();
    });
    holder.prepend(inIndex ? box : make("label", {}, box, "Done"));
  }

  function tally() {
    const line = document.getElementById("tally");
    if (line) line.textContent = `${all(".exercises :checked").length} of ${all(".exercises input").length} done.`;
  }

  /** A figure whose drawing has groups of class "step" is shown one more at a time. */
  function addStepper(figure) {
    const steps = [...figure.querySelectorAll(".step")];
    const back = make("button", { type: "button", onclick: () => show(shown - 1) }, "Back");
    const next = make("button", { type: "button", onclick: () => show(shown + 1) }, "Next step");
    const place = make("span", { role: "status" });
    let shown;
    function show(count) {
      shown = Math.max(1, Math.min(steps.length, count));
      steps.forEach((step, i) => (step.style.opacity = i < shown ? 1 : 0.08));
      place.textContent = `${shown} of ${steps.length}: ${steps[shown - 1].dataset.title}`;
    }
    figure.prepend(make("div", { class: "controls" }, back, next, place));
    show(1);
  }

  document.querySelector("header").append(
    make("button", { type: "button", id: "search", "aria-keyshortcuts": "/", onclick: search }, "Search"),
    make("button", { type: "button", id: "theme", "aria-label": "Switch between light and dark", onclick: switchTheme }, "◐"));
  addEventListener("keydown", onKey);
  all("main pre").forEach(addCopyButton);
  all("[data-exercise]").forEach(addTick);
  tally();
  all("body:not(.print) figure:has(.step)").forEach(addStepper);
  all(".puzzle").forEach((puzzle) => whenNear(puzzle, () => Book.load(Book.root + "puzzle.js").then(() => Book.load(puzzle.dataset.states))));
  all(".playground").forEach((section) => whenNear(section, () => Book.load(Book.root + "playground.js").then(() => openPlayground(section))));
});
