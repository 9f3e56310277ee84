/** The part of the Trusted Types API that is used here. */
interface Policies {
  createPolicy(
    name: string,
    rules: { createHTML(html: string): string },
  ): { createHTML(html: string): string };
}

/** One for each window, and made only when it is needed, since a page may list the policies that it allows. */
const policies = new WeakMap<object, ReturnType<Policies["createPolicy"]> | undefined>();

/** Takes out of a server's markup what would not run as it does in a page that loads. */
export function dropScripts(root: ParentNode): void {
  for (const script of root.querySelectorAll("script,noscript")) script.remove();
}

/** The nodes of a piece of the server's HTML. Nothing in them loads or runs until they are in the page. */
export function parseHtml(document: Document, html: string): DocumentFragment {
  const window = document.defaultView as { trustedTypes?: Policies };
  if (!policies.has(window))
    policies.set(window, window.trustedTypes?.createPolicy("zero-table", { createHTML: (text) => text }));
  const template = document.createElement("template");
  template.innerHTML = policies.get(window)?.createHTML(html) ?? html;
  dropScripts(template.content);
  return template.content;
}
