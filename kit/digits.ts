/** The digits of the Arabic, Persian, Indian and South-East Asian scripts, and the full-width ones. */
const FOREIGN = /(?=\p{Nd})[٠-᠙０-９]/gu;

/** A script's zero has a code that ends in hexadecimal 0, except in the scripts of India, where it is 6. */
const valueOf = (digit: string) =>
  (digit.charCodeAt(0) - (digit > "\u0900" && digit < "\u0e00" ? 6 : 0)) % 16;

/** A text of the same length, with ASCII digits and marks. */
export function inAscii(text: string): string {
  return text
    .replace(FOREIGN, (digit) => `${valueOf(digit)}`)
    .replaceAll("٫", ".")
    .replaceAll("٬", ",");
}

/** A number with the digits and marks of the script that `example` is in. */
export function inScriptOf(example: string, text: string): string {
  const [digit] = example.match(FOREIGN) ?? [];
  if (!digit) return text;
  const own = text.replace(/\d/g, (each) =>
    String.fromCharCode(digit.charCodeAt(0) - valueOf(digit) + +each),
  );
  return /[٫٬]/.test(example) ? own.replaceAll(".", "٫").replaceAll(",", "٬") : own;
}
