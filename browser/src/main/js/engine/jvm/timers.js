/** A binary heap of things that are due at a time. One that is no longer wanted stays until it comes to the top. */
export class TimerQueue {
  /** @type {{ due: number, thread: any }[]} */
  #heap = [];

  /** The soonest whose thread still waits for it. */
  first() {
    while (this.#heap.length > 0 && this.#heap[0].thread.timer !== this.#heap[0]) this.#removeFirst();
    return this.#heap.at(0);
  }

  /** @param {{ due: number, thread: any }} timer */
  add(timer) {
    const heap = this.#heap;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].due > timer.due; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = timer;
  }

  #removeFirst() {
    const heap = this.#heap;
    const last = heap[heap.length - 1];
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].due < heap[child].due) child++;
      if (heap[child].due >= last.due) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    heap.pop();
  }
}
