import { parseHtml } from "zero-table/kit";

const COMMON: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

/** Attributes whose value is run as script, by the browser, htmx, Alpine, Vue or hyperscript, and our own marks. */
const FORBIDDEN = /^(on|data-zt|(data-)?(hx-(on|vars|vals|headers|trigger)|script$|_$)|[xv]-)/i;

/** Undoes one round of HTML escaping. Tags stay text. Only a rare entity needs the browser's parser and its list. */
export function decodeEntities(document: Document, text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|[a-z][a-z\d]{1,31});/gi, (entity, digits?: string) => {
    const code = Number(`0${digits}`);
    if (code > 0 && code < 128) return String.fromCharCode(code);
    try {
      return COMMON[entity] ?? parseHtml(document, entity).textContent;
    } catch {
      // The page allows no policy of ours.
      return entity;
    }
  });
}

/** Gives a row attributes that came as data. Classes are added, and no handler is ever set. */
export function setAttributes(element: HTMLElement, attributes: [name: string, value: string][]): void {
  for (const [name, value] of attributes) {
    if (FORBIDDEN.test(name) || !/^[a-z][\w.-]*$/i.test(name)) continue;
    if (/^class$/i.test(name)) element.classList.add(...(value.match(/\S+/g) ?? []));
    // A strict policy refuses the attribute, and allows this.
    else if (/^style$/i.test(name)) element.style.cssText = value;
    else element.setAttribute(name, value);
  }
}
