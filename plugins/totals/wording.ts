import { fold } from "zero-table/core";

const word = (words: string) => RegExp(`(?<![a-zа-я])(?:${words})(?![a-zа-я])`, "u");

/** The first kind that a label has a word of is what it says, as in "Total count". */
const KINDS = Object.entries({
  avg: word(
    "averages?|avg|mean|durchschnitt\\p{L}*|mittel(wert)?|moyenne?|promedio|medi[ao]|gemiddelde?|среднее|⌀|平均|متوسط",
  ),
  count: word("count|number|rows|records|entries|anzahl|nombre|numero|aantal|количество|件数|عدد"),
  sum: /total|totaal|totaux|gesamt|(?<![a-z])s[uo]m|summe|итого|всего|[σ∑计計]|مجموع|جمالي/u,
  other: word(
    "min\\p{L}*|max\\p{L}*|median\\p{L}*|mode|highest|lowest|target|budget|limit|rate|vat|tax|mwst|ust|tva|iva|shipping|discount|page",
  ),
});

/** What a label says of the figures beside it. */
export type Wording = "avg" | "count" | "sum" | "other";

/** Gives `undefined` for a label with no telling word. */
export function wordingOf(label: string): Wording | undefined {
  const text = fold(label.replace(/[Øø](?!\p{L})/u, "avg"));
  const kinds = KINDS.flatMap(([kind, words]) => (words.test(text) ? (kind as Wording) : []));
  // "Total / average" has both kinds of figure beside it.
  return kinds[0] === "avg" && kinds.includes("sum") ? "sum" : kinds[0];
}
