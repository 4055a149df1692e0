// A large CSV file of made-up orders, the same each time.

const ONSETS = "b br c ch d f g h j k l m n p r s st t v z".split(" ");
const VOWELS = "a a e e i i o o u ai é ö".split(" ");
const PLANTS = ["Lavender", "Hellebore", "Salvia", "Rosemary", "Lemon thyme", "Hydrangea", "Crab apple", "Clematis"];
const SHOPS = ["Harbour Yard", "Old Mill", "Café Fougère", "North Gate", "Glasshouse", "Lindenstraße", "Online"];
const NOTES = ["Gift wrap", '"Fragile, keep upright"', '"Label it ""south bed"""', '"Call first\nRing twice"'];
const DAY = 86_400_000;

export const COLUMNS = ["Order", "Date", "Address", "Plant", "Quantity", "Total", "Shop", "Note"];

/**
 * Whole rows of at least `size` bytes in all, as UTF-8. No column is in order. Nearly every order and address is
 * distinct, which is the hard case for a sort and a summary. `orders` has what a check of the results needs.
 * @param {number} size
 */
export function ordersFile(size) {
  let seed = 11;
  const below = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return Math.floor((seed / 2_147_483_647) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const word = (syllables) =>
    Array.from({ length: syllables }, () => pick(ONSETS) + pick(VOWELS))
      .join("")
      .replace(/^./, (first) => first.toUpperCase());
  const days = Array.from({ length: 3650 }, (_, day) =>
    new Date(Date.UTC(2016, 0, 1) + day * DAY).toISOString().slice(0, 10),
  );
  const orders = [];
  const lines = [`${COLUMNS.join()}\r\n`];
  for (let bytes = 0; bytes < size; ) {
    const order = {
      id: `N-${1 + below(1e9)}`,
      date: pick(days),
      address: `${word(2 + below(3))} Lane ${1 + below(200)}`,
      plant: pick(PLANTS),
      quantity: 1 + below(40),
      total: (below(500_000) / 100).toFixed(2),
      shop: pick(SHOPS),
      note: below(5) === 0 ? pick(NOTES) : "",
    };
    const line = `${Object.values(order).join()}\r\n`;
    orders.push(order);
    lines.push(line);
    bytes += Buffer.byteLength(line);
  }
  return { bytes: Buffer.from(lines.join("")), orders };
}
