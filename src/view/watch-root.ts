/** Is told of the nodes that come and go within a root, and of tables that get `data-zero-table`. */
type Callback = (records: MutationRecord[]) => void;

const WATCHED = { childList: true, subtree: true, attributeFilter: ["data-zero-table"] };

/** No event tells of an element that comes or goes, so all that asks shares one observer of each root. */
const watchers = new WeakMap<
  Node,
  { observer: MutationObserver; callbacks: Set<Callback>; tell: Callback }
>();

/** Watches a document or a shadow root, until `signal` aborts. */
export function watchRoot(
  root: Node,
  window: typeof globalThis,
  callback: Callback,
  signal?: AbortSignal,
): void {
  if (!watchers.has(root)) {
    const callbacks = new Set<Callback>();
    const tell: Callback = (records) => callbacks.forEach((each) => each(records));
    const observer = new window.MutationObserver(tell);
    observer.observe(root, WATCHED);
    watchers.set(root, { observer, callbacks, tell });
  }
  const { observer, callbacks } = watchers.get(root)!;
  callbacks.add(callback);
  signal?.addEventListener("abort", () => {
    callbacks.delete(callback);
    if (callbacks.size) return;
    observer.disconnect();
    watchers.delete(root);
  });
}

/** Moves nodes within a root unseen. An observer follows each node that is moved, which doubles the cost. */
export function moveUnwatched(root: Node, move: () => void): void {
  const watcher = watchers.get(root);
  if (!watcher) return move();
  const { observer, tell } = watcher;
  const earlier = observer.takeRecords();
  observer.disconnect();
  try {
    move();
  } finally {
    if (watchers.get(root) === watcher) observer.observe(root, WATCHED);
    if (earlier.length) queueMicrotask(() => tell(earlier));
  }
}
