// Draws the playground and takes its input. What is seen comes from fieldOfView and beamSteps, which are the book's Java.
// That is larger than the chapter, so it is fetched at the first move, and the first view is the one that the page holds.
"use strict";

function openPlayground(section) {
  const { make } = Book;
  const UNLIMITED = 2 ** 31 - 1;
  const STEPS = { ArrowUp: [0, -1], ArrowDown: [0, 1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] };
  const rows = section.dataset.map.split("\n").map((row) => [...row]);
  const algorithms = section.dataset.algorithms.split(" ").reverse();
  let [x, y] = section.dataset.at.split(",").map(Number);
  /** Which beam of shadowcasting is on show, from 1. At 0 the whole view is. */
  let beam = 0;

  /** Moves that are made while the Java loads are carried out in their order. */
  function withJava(move) {
    section.setAttribute("aria-busy", "true");
    Book.load(section.dataset.engine)
      .then(move, () => (outcome.textContent = "The playground could not be downloaded. Check the connection, and try again."))
      .finally(() => section.removeAttribute("aria-busy"));
  }

  function choice(label, options) {
    const select = make("select", { name: label.split(" ")[0].toLowerCase(), onchange: () => withJava(draw) }, ...options.map(([value, text]) => make("option", { value }, text)));
    return [select, make("label", {}, label + " ", select)];
  }

  const named = algorithms.map((name) => [name, name.toLowerCase()]);
  const [algorithm, algorithmLabel] = choice("Algorithm", named);
  const [other, otherLabel] = choice("Compare with", [["", "nothing"], ...named]);
  const [radius, radiusLabel] = choice("Radius", [[UNLIMITED, "none"], ...[3, 5, 8, 12].map((r) => [r, r])]);
  const [tool, toolLabel] = choice("Click to", [["move", "move the viewer"], ["wall", "toggle a wall"]]);
  const picture = make("div", { tabindex: 0, role: "application", "aria-label": "Map. Arrows move the viewer; with Shift they toggle a wall. N and P show the next and previous beam, and Escape the whole view.", onclick: onClick, onkeydown: onKey });
  const outcome = make("p", { class: "outcome", role: "status" });

  const button = (name, text, move) => make("button", { type: "button", name, onclick: () => withJava(move) }, text);
  const stepper = make("div", { class: "controls", role: "group", "aria-label": "Shadowcasting, beam by beam" },
    button("previous", "Previous beam", () => stepBy(-1)), button("next", "Next beam", () => stepBy(1)), button("whole", "Whole view", showWhole));

  const map = () => rows.map((row) => row.join("")).join("\n");
  const viewBy = (name) => fieldOfView(map(), x, y, name, Number(radius.value)).split("\n");

  function beams() {
    return beamSteps(map(), x, y, Number(radius.value)).split("\n").map((line) => {
      const [words, lit, outline, onward] = line.split("\t");
      return { words, lit: lit.split(" "), outline, onward };
    });
  }

  /** The whole view comes after the last beam, and before the first. */
  function stepBy(count) {
    const places = beams().length + 1;
    beam = (beam + count + places) % places;
    algorithm.value = "SYMMETRIC";
    other.value = "";
    draw();
  }

  function showWhole() {
    beam = 0;
    draw();
  }

  function act(column, row, togglesWall) {
    const symbol = rows[row]?.[column];
    if (!symbol || (column === x && row === y)) return;
    if (togglesWall) rows[row][column] = symbol === "#" ? "." : "#";
    else if (symbol === "+") rows[row][column] = "/";
    else if (symbol !== "#") [x, y] = [column, row];
    draw();
  }

  function onClick(event) {
    const box = picture.firstChild.getBoundingClientRect();
    const size = box.width / rows[0].length;
    withJava(() => act(Math.floor((event.clientX - box.left) / size), Math.floor((event.clientY - box.top) / size), tool.value === "wall" || event.shiftKey));
  }

  function onKey(event) {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const step = STEPS[event.key];
    const key = event.key.toLowerCase();
    if (step) withJava(() => act(x + step[0], y + step[1], event.shiftKey));
    else if (key === "n" || key === "p") withJava(() => stepBy(key === "n" ? 1 : -1));
    else if (key === "escape") withJava(showWhole);
    else return;
    event.preventDefault();
  }

  function draw() {
    if (algorithm.value !== "SYMMETRIC" || other.value) beam = 0;
    if (beam) drawBeam();
    else drawWhole(viewBy(algorithm.value), viewBy(other.value || algorithm.value));
  }

  function drawBeam() {
    const all = beams();
    beam = Math.min(beam, all.length);
    const { words, outline, onward } = all[beam - 1];
    const lit = new Set([`${x},${y}`, ...all.slice(0, beam).flatMap((one) => one.lit)]);
    paint((i, j) => lit.has(`${i},${j}`),
      `<path class="beam" d="${outline}" fill="#ff9d0066" stroke="#d96b00" stroke-width=".06"/>`
      + `<path d="${onward}" fill="#ff9d0033" stroke="#ff9d00" stroke-width=".06" stroke-dasharray=".15"/>`);
    outcome.textContent = `Beam ${beam} of ${all.length}. ${words}`;
  }

  function drawWhole(view, otherView) {
    const isLit = (i, j) => view[j][i] !== " ";
    const cells = rows.flatMap((row, j) => row.map((_, i) => [i, j]));
    const disputed = cells.filter(([i, j]) => isLit(i, j) !== (otherView[j][i] !== " "));
    paint(isLit, disputed.map(([i, j]) => `<path d="M${i}.25 ${j}.25l.5.5m0-.5l-.5.5" stroke="${isLit(i, j) ? "#a3170d" : "#ffb0a6"}" stroke-width=".12"/>`).join(""));
    outcome.textContent = `From ${x},${y} the viewer sees ${cells.filter(([i, j]) => isLit(i, j)).length} cells. `
      + (other.value ? `The two disagree on the ${disputed.length} that are crossed. ` : "")
      + "Arrows move; with Shift, an arrow or a click toggles a wall. N and P step through the beams.";
  }

  function paint(isLit, overlay) {
    const cells = rows.flatMap((row, j) => row.map((symbol, i) => {
      const colour = symbol === "+" ? "door" : (isLit(i, j) ? "lit-" : "dark-") + (symbol === "#" ? "wall" : "floor");
      return `<rect x="${i}" y="${j}" width="1" height="1" fill="var(--${colour})" stroke="#0003" stroke-width=".04"/>`;
    }));
    picture.innerHTML = `<svg viewBox="0 0 ${rows[0].length} ${rows.length}" aria-hidden="true">${cells.join("")}${overlay}<circle cx="${x}.5" cy="${y}.5" r=".36" fill="var(--viewer)"/></svg>`;
  }

  const printed = section.querySelector("pre").textContent.split("\n");
  const firstView = rows.map((row, j) => (printed[j] ?? "").padEnd(row.length));
  section.querySelector(".board").replaceChildren(make("div", { class: "controls" }, algorithmLabel, otherLabel, radiusLabel, toolLabel), picture, stepper, outcome);
  drawWhole(firstView, firstView);
}
