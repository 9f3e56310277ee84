/** Runs in the page. What can be scrolled to, or is hidden on purpose, is not cut off. */
export function layoutFaults() {
  const { clientWidth, clientHeight, scrollWidth } = document.documentElement;
  const faults = scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide`] : [];
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  const report = (element, fault) => faults.push(`${fault}: ${element.outerHTML.slice(0, 100)}`);

  for (const panel of shown(".zt-filter-panel, .zt-export > div, .zt-chooser, .zt-editor")) {
    const { left, right, top, bottom } = panel.getBoundingClientRect();
    if (left < 0 || right > clientWidth) report(panel, "beside the window");
    if (panel.matches(".zt-filter-panel") && (top < 0 || bottom > clientHeight))
      report(panel, "above or below the window");
  }
  for (const control of shown("main :is(button, input, select, th, td):not([data-zt-headless] > thead *)")) {
    if (control.matches("button.zt-control") && control.scrollWidth > control.clientWidth)
      report(control, "too narrow for its text");
    const { left, right } = control.getBoundingClientRect();
    for (let box = control.parentElement; box; box = box.parentElement) {
      const { overflowX } = getComputedStyle(box);
      if (overflowX === "auto") break;
      if (overflowX === "visible") continue;
      const edges = box.getBoundingClientRect();
      if (left < edges.left - 1 || right > edges.right + 1) report(control, "cut off");
    }
  }
  return faults;
}
