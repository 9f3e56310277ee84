/** The type of each store entry, by key. Add yours by declaration merging. */
export interface StoreKeys {}

/** The view state of a table. Reads are tracked, and a change schedules one redraw. */
export interface TableStore {
  get<Key extends keyof StoreKeys>(key: Key): StoreKeys[Key];
  set<Key extends keyof StoreKeys>(key: Key, value: StoreKeys[Key]): void;
  has(key: string): boolean;
}

/** The store as a plugin sees it. What it adds goes away with the plugin. */
export interface PluginStore extends TableStore {
  extend<Key extends keyof StoreKeys>(key: Key, initial: StoreKeys[Key]): void;
  computed<Key extends keyof StoreKeys>(key: Key, compute: () => StoreKeys[Key]): void;
  /** Runs now, and again when what it read changes. It may return a clean-up. Gives a function that stops it. */
  effect(run: () => unknown): () => void;
}
