// CodeMirror, set up for Java, with compile errors under their lines and one line that can be lit.

const { make } = Book;
const INDENT = 4;

/** @type {Promise<unknown> | undefined} */
let styles;

export function loadEditor() {
  styles ??= new Promise((onload, onerror) =>
    document.head.append(make("link", { rel: "stylesheet", href: Book.root + "editor/editor.css", onload, onerror })));
  return Promise.all([styles, Book.load(Book.root + "editor/codemirror.js")]).catch(() => {
    styles = undefined;
    throw new Error("CodeMirror could not be downloaded.");
  });
}

export class Editor {
  #view;
  /** @type {CodeMirror.LineHandle[]} the lines as they were last compiled, wherever they have moved since */
  #compiled = [];
  /** @type {(() => void)[]} */
  #errorRemovers = [];
  /** @type {CodeMirror.LineHandle | undefined} */
  #lit;

  /**
   * @param {Element} listing what it takes the place of
   * @param {{ text: string, label: string, describedBy: string, onEdit: () => void, onSubmit: () => void }} options
   */
  constructor(listing, { text, label, describedBy, onEdit, onSubmit }) {
    this.#view = CodeMirror((element) => listing.replaceWith(element), {
      value: text,
      mode: "text/x-java",
      theme: "book",
      // Unlike the hidden textarea, this can be read by a screen reader.
      inputStyle: "contenteditable",
      screenReaderLabel: label,
      lineNumbers: true,
      lineWrapping: true,
      viewportMargin: 200,
      indentUnit: INDENT,
      matchBrackets: true,
      autoCloseBrackets: true,
      extraKeys: {
        Tab: false,
        "Shift-Tab": false,
        "Ctrl-Enter": onSubmit,
        "Cmd-Enter": onSubmit,
        "Ctrl-/": "toggleComment",
        "Cmd-/": "toggleComment",
      },
    });
    const attributes = { role: "textbox", tabindex: "0", "aria-multiline": "true", "aria-describedby": describedBy };
    Object.entries(attributes).forEach(([name, value]) => this.#view.getInputField().setAttribute(name, value));
    this.#view.on("changes", (_, changes) => changes.some((change) => change.origin !== "stored") && onEdit());
    // Dictation, and some keyboards, bring text with no key presses. CodeMirror would read it back from the page a
    // moment later, and lose its way if whole lines had been replaced.
    this.#view.getInputField().addEventListener("beforeinput", (event) => {
      if (event.inputType !== "insertText" || event.isComposing || event.data === null) return;
      if (event.data.length === 1 && !this.#view.somethingSelected()) return;
      event.preventDefault();
      this.#view.replaceSelection(event.data, "end", "+input");
    });
    // It cannot measure itself while it is folded away.
    new IntersectionObserver(() => this.#view.refresh()).observe(this.#view.getWrapperElement());
  }

  get text() {
    return this.#view.getValue();
  }

  /** Is not an edit, but can be undone. */
  set text(text) {
    const caret = this.#view.getCursor();
    this.showErrors([]);
    this.#view.replaceRange(text, { line: 0, ch: 0 }, { line: this.#view.lineCount(), ch: 0 }, "stored");
    this.#view.setCursor(caret, undefined, { scroll: false });
  }

  focus() {
    this.#view.focus();
  }

  /**
   * Brings the line under the pointer, where it was in the listing, and puts the caret there.
   * @param {number} line
   * @param {number} x
   * @param {number} y
   */
  focusAt(line, x, y) {
    const start = { line: line - 1, ch: 0 };
    const middle = () => this.#view.charCoords(start, "window").top + this.#view.defaultTextHeight() / 2;
    this.#view.scrollTo(null, this.#view.getScrollInfo().top + middle() - y);
    scrollBy(0, middle() - y);
    this.#view.setCursor(this.#view.coordsChar({ left: x, top: middle() }, "window"));
    this.#view.getInputField().focus({ preventScroll: true });
    this.focus();
  }

  /** From now on, line numbers mean the lines of the text as it is now. */
  pinLines() {
    this.light(0);
    this.showErrors([]);
    this.#compiled = [];
    this.#view.eachLine((line) => void this.#compiled.push(line));
  }

  /** @param {{ line: number, column: number, message: string }[]} errors */
  showErrors(errors) {
    this.#errorRemovers.splice(0).forEach((remove) => remove());
    if (errors.length) this.#unfold();
    for (const error of errors) {
      const line = this.#now(error.line);
      if (line === null) continue;
      const handle = this.#view.addLineClass(line, "wrap", "has-error");
      const words = this.#view.addLineWidget(line, make("div", { class: "error" }, error.message));
      const word = this.#view.findWordAt({ line, ch: Math.max(0, error.column - 1) });
      const underline = this.#view.markText(word.anchor, word.head, { className: "at-error" });
      this.#errorRemovers.push(() => {
        this.#view.removeLineClass(handle, "wrap", "has-error");
        words.clear();
        underline.clear();
      });
    }
    if (errors.length) this.#scrollTo(this.#now(errors[0].line));
  }

  /**
   * Scrolls the editor to it, but not the page.
   * @param {number} number 0 for none
   */
  light(number) {
    if (this.#lit) this.#view.removeLineClass(this.#lit, "wrap", "lit");
    const line = this.#now(number);
    this.#lit = line === null ? undefined : this.#view.addLineClass(line, "wrap", "lit");
    this.#scrollTo(line);
  }

  /** @param {number} number */
  goTo(number) {
    const line = this.#now(number);
    if (line === null) return;
    this.#unfold();
    this.focus();
    this.#view.setCursor(line, Math.max(0, this.#view.getLine(line).search(/\S/)));
    this.#view.getWrapperElement().querySelector(".lit")?.scrollIntoView({ block: "nearest" });
  }

  #unfold() {
    for (let fold = this.#view.getWrapperElement().closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
      fold.open = true;
    }
    this.#view.refresh();
  }

  /**
   * Where a compiled line is now, from 0; null if it is gone.
   * @param {number} number
   */
  #now(number) {
    const handle = this.#compiled[number - 1];
    return handle ? this.#view.getLineNumber(handle) : null;
  }

  /** @param {number | null} line */
  #scrollTo(line) {
    if (line === null) return;
    const { top, clientHeight } = this.#view.getScrollInfo();
    const y = this.#view.heightAtLine(line, "local");
    if (y < top || y > top + clientHeight - 3 * this.#view.defaultTextHeight()) this.#view.scrollTo(null, y - clientHeight / 2);
  }
}
