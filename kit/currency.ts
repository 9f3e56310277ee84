const CURRENCY = /[A-Z]{0,3}\p{Sc}|(?<!\p{L})(?:[A-Z]{3}|kr|R[pMs])(?!\p{L})/u;
/** The symbols that stand for one currency alone. A bare "$" or "¥" stands for several. */
const CODES: Record<string, string> = { "€": "EUR", "£": "GBP", "₹": "INR", US$: "USD" };

/** The currency of a written amount, or "" if it names none. A remark, as in "5 (€4)", does not count. */
export function currencyIn(text: string): string {
  const found = CURRENCY.exec(text);
  if (!found || !/\d/.test(text) || (found.index > 2 && /\d.* \(/.test(text.slice(0, found.index))))
    return "";
  return CODES[found[0]] ?? found[0];
}
