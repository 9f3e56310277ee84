import type { Roots } from "../view/roots.js";

/** Lets links and the browser's Find reach parked rows. Gives a function that follows the address as it is now. */
export function supportLinks(
  table: HTMLTableElement,
  roots: Roots,
  signal: AbortSignal,
  isAway: (node: Node) => boolean,
  revealRowOf: (node: Node) => boolean,
): () => void {
  const document = table.ownerDocument;
  const window = document.defaultView;
  const reveal = (target?: Element) => {
    if (target && isAway(target) && revealRowOf(target)) target.scrollIntoView?.({ block: "center" });
  };
  const followFragment = () => {
    let id = window?.location.hash.slice(1);
    if (!id) return;
    try {
      id = document.getElementById(id) ? id : decodeURIComponent(id);
    } catch {
      return;
    }
    reveal(document.getElementById(id) ?? document.getElementsByName(id)[0]);
  };
  window?.addEventListener("hashchange", followFragment, { signal });
  table.addEventListener("beforematch", ({ target }) => reveal(target as Element), { signal });
  // A link to the fragment that the address already has fires no hashchange.
  roots.listen("click", (event) => {
    const link = (event.target as Element).closest?.<HTMLAnchorElement>("a[href*='#']");
    if (link && link.href === window?.location.href) followFragment();
  });
  return followFragment;
}
