type TableRow = HTMLTableRowElement;

/** What earlier readings of a table have left. Edits and new rows spoil the evidence, and must not change a verdict. */
export interface Memory {
  /** The labels of its totals, and whether each was the only one, at the very end. */
  totals: Map<string, boolean>;
  isRecord(row: TableRow): boolean;
  /** Whether a plugin says that a row is a record. */
  isClaimed?(row: TableRow): boolean | undefined;
}

/** Rows that script has made or written to, with what they said then. */
const vouched = new WeakMap<TableRow, string>();

const wordingOf = (row: TableRow) => [...row.textContent.replace(/\s/g, "")].sort().join("");

/** Keeps a row a record, whatever a user has typed into it, until other code fills it anew. Its cells may move. */
export function vouchFor(row: TableRow): void {
  vouched.set(row, wordingOf(row));
}

/** Whether a row is a record by the page's word or by ours. */
export function isVouchedFor(row: TableRow): boolean {
  return row.hasAttribute("data-zt-record") || (vouched.has(row) && vouched.get(row) === wordingOf(row));
}
