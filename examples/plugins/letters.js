ZeroTable.createPlugin({
  name: "letters",
  defaultOptions: { field: "name" },
  shorthand: (field) => (field === true ? {} : { field }),
  styles: `
    tr.letter > td:first-child { background: color-mix(in srgb, currentColor 5%, transparent); text-align: start }
    .letter button { padding: 0; border: 0; background: none; color: inherit; font: inherit; font-weight: 700 }`,
  pluginPrototype: {
    letterOf(row) {
      return row.text(this.getOption("field")).charAt(0);
    },
    fold(letter, isFolded) {
      const others = this.store.get("letters.folded").filter((other) => other !== letter);
      this.store.set("letters.folded", isFolded ? [...others, letter] : others);
    },
    createHeading(letter, count, isFolded) {
      const attributes = { "aria-expanded": String(!isFolded), onclick: () => this.fold(letter, !isFolded) };
      const button = this.createElement("button", attributes, `${isFolded ? "▸" : "▾"} ${letter} (${count})`);
      // With nothing for the other columns, the first cell reaches across them.
      return { key: `letter ${letter}`, className: "letter", render: (_, x) => (x ? undefined : button) };
    },
  },
  listen: {
    attach() {
      this.store.extend("letters.folded", []);
    },
    // After the sort, which then holds within each letter.
    processRows(e) {
      e.rows = e.rows.toSorted((a, b) => this.letterOf(a).localeCompare(this.letterOf(b)));
    },
    arrangeRows(e) {
      const headings = new Map();
      const groups = Map.groupBy(e.lines, (row) => this.letterOf(row));
      e.lines = [...groups].flatMap(([letter, rows]) => {
        const isFolded = this.store.get("letters.folded").includes(letter);
        const heading = this.createHeading(letter, rows.length, isFolded);
        if (isFolded) return heading;
        for (const row of rows) headings.set(row, [heading]);
        return rows;
      });
      const { above } = e;
      e.above = (line) => [...above(line), ...(headings.get(line) ?? [])];
    },
    revealRow({ row }) {
      this.fold(this.letterOf(row), false);
    },
  },
});
