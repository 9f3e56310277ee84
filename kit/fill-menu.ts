/** Writes only what differs: any write to a menu has Chromium's autofill search the whole document. */
export function fillMenu(
  menu: HTMLSelectElement,
  options: readonly HTMLOptionElement[],
  value: string,
): void {
  if (menu.length !== options.length || options.some((option, at) => !option.isEqualNode(menu[at])))
    menu.replaceChildren(...options);
  if (menu.value !== value) menu.value = value;
}
