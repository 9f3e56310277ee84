const CITIES = ["Oslo", "Lima", "Malmö", "Quito", "Perth"];
const NOTE = "Leave it with the neighbour on the second floor if nobody answers the door by noon";

/** The records of the table. */
export const ORDERS = Array.from({ length: 60 }, (_, index) => {
  const n = index + 1;
  return {
    id: `r${n}`,
    n,
    city: CITIES[(n * 3) % 5],
    price: ((n * 37) % 61) * 25 + 0.5,
    paid: n % 3 === 0,
    due: `2031-0${1 + (n % 9)}-${10 + (n % 17)}`,
    note: n % 7 ? `${NOTE} (${n})` : null,
    box: `b${n}`,
  };
});

/** The fields of the columns, in the server's order. Each cell has its field as a class. */
export const FIELDS = ["n", "city", "price", "paid", "due", "note", "box"];

/** How many rows a page has, and how many a server that does the paging renders. */
export const PAGE_SIZE = 12;

/** One row, as the server renders it. In a tree, every fourth has two under it, and the second of those one more. */
export function rowHtml(order, isTree) {
  const content = {
    ...order,
    price: `$${order.price.toLocaleString("en", { minimumFractionDigits: 2 })}`,
    paid: order.paid ? "Yes" : "No",
    box: `<input name="box" size="3" value="${order.box}">`,
  };
  const cells = FIELDS.map((field) => `<td class="${field}">${content[field] ?? ""}</td>`);
  const above = [1, 0, 1, 2][order.n % 4];
  const parent = isTree ? ` data-parent="${above ? `r${order.n - above}` : ""}"` : "";
  const address = order.n % 3 === 1 ? ' data-details-url="/more"' : "";
  return `<tr id="${order.id}"${parent}${address}>${cells.join("")}</tr>`;
}

/** Every third record has a child row. Its text is none that the user searches for. */
const childHtml = ({ n }) => (n % 3 ? "" : '<tr data-zt-child><td colspan="7">Gift</td></tr>');

/** The table `#t`, with a header of two rows and a footer. Rows that a server pages have no parents. */
export function tableHtml(orders, total) {
  const headers = FIELDS.map((field) => `<th class="${field}">${field}</th>`);
  return `<table id="t"${total === undefined ? "" : ` data-total-rows="${total}"`}>
<thead><tr><th colspan="2">Order</th><th colspan="3">Payment</th><th colspan="2">Delivery</th></tr>
<tr>${headers.join("")}</tr></thead>
<tbody>\n${orders.map((order) => rowHtml(order, total === undefined) + childHtml(order)).join("\n")}\n</tbody>
<tfoot><tr><td colspan="2">Total</td><td colspan="5">$45,780.00</td></tr></tfoot></table>`;
}
