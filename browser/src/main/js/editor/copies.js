// The list of the copies that Reset, an import or another tab has left.
import * as store from "./store.js";

const { make } = Book;

/**
 * Keeps itself up to date, and is hidden while it is empty.
 * @param {string} key
 * @param {(text: string) => void} restore
 * @param {() => void} moveFocus away from a button that has gone
 */
export function copiesList(key, restore, moveFocus) {
  const element = make("details", { class: "copies" });
  /** @type {string | undefined} */
  let shown;

  /** @param {store.Copy} copy */
  function entry(copy) {
    const when = copy.saved ? new Date(copy.saved).toLocaleString() : "an unknown time";
    function remove() {
      if (!confirm(`Delete the copy from ${when} for good?`)) return;
      store.deleteCopy(copy);
      moveFocus();
    }
    return make(
      "details",
      {},
      make("summary", {}, `From ${when}, ${copy.text.trimEnd().split("\n").length} lines`),
      make("pre", { tabindex: 0 }, copy.text),
      make(
        "div",
        { class: "controls" },
        make("button", { type: "button", name: "restore", onclick: () => restore(copy.text) }, "Restore"),
        make("button", { type: "button", name: "delete", onclick: remove }, "Delete"),
      ),
    );
  }

  function update() {
    const copies = store.copies(key);
    const names = copies.map((copy) => copy.name).join();
    if (names === shown) return;
    shown = names;
    element.hidden = !copies.length;
    element.replaceChildren(make("summary", {}, `Kept copies (${copies.length})`), ...copies.map(entry));
  }

  store.watch(update);
  update();
  return element;
}
