const PLANTS: readonly (readonly [name: string, group: string, price: number])[] = [
  ["Lavender", "Perennials", 6.5],
  ["Hellebore", "Perennials", 12],
  ["Salvia", "Perennials", 8.25],
  ["Japanese anemone", "Perennials", 9.5],
  ["Rosemary", "Herbs", 4.25],
  ["Lemon thyme", "Herbs", 3.75],
  ["Sorrel", "Herbs", 3.5],
  ["Hydrangea", "Shrubs", 18],
  ["Witch hazel", "Shrubs", 27.5],
  ["Crab apple", "Trees", 36],
  ["Clematis", "Climbers", 14.5],
  ["Star jasmine", "Climbers", 21],
  ["Feather grass", "Grasses", 7],
];
const SHOPS = ["Harbour Yard", "Old Mill", "Café Fougère", "North Gate", "Glasshouse", "Lindenstraße", "Online"];
const STATES = ["Delivered", "Delivered", "Delivered", "Shipped", "Packed", "Returned"];
const NOTES = ["Gift wrap", '"Fragile, keep upright"', "Leave by the shed", '"Label it ""south bed"""', "Call first"];
const ORDERS = 2400;
const DAY = 86_400_000;

/** A year of orders at a plant nursery, made up and the same each time. */
export function sampleFile(): File {
  let seed = 7;
  const random = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() ** 1.4 * items.length)];
  const days = Array.from({ length: ORDERS }, () => Math.floor(365 * Math.min(random(), (random() + random()) / 1.6)));
  const lines = days
    .sort((a, b) => a - b)
    .map((day, ix) => {
      const [plant, group, price] = pick(PLANTS);
      const quantity = 1 + Math.floor((random() + random()) * (80 / (price + 8)));
      const date = new Date(Date.UTC(2025, 0, 1) + day * DAY).toISOString().slice(0, 10);
      const total = (quantity * price).toFixed(2);
      const note = random() < 0.2 ? pick(NOTES) : "";
      return [`N-${1001 + ix}`, date, plant, group, quantity, total, pick(SHOPS), pick(STATES), note].join();
    });
  const text = ["Order,Date,Plant,Group,Quantity,Total,Shop,Status,Note", ...lines, ""].join("\r\n");
  return new File([text], "nursery-orders.csv", { type: "text/csv" });
}
