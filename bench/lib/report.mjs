/** The value below which the given share of the samples lies, interpolated. */
export function quantile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

export const median = (samples) => quantile(samples, 0.5);

const figure = (value) => (Number.isInteger(value) ? String(value) : value.toFixed(2));

/** The median, then the quartiles if there is more than one sample. */
export function summary(samples, unit) {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(samples, share).toFixed(2));
  return `${middle} ${unit}${samples.length > 1 ? ` (${low} to ${high})` : ""}`;
}

/** Prints results as they come, and keeps them. */
export class Report {
  /** Errors and failed checks, which make a run worthless. A missed target is a result, not a problem. */
  problems = 0;
  #lines = [];
  #scene = "";
  #met = 0;
  #missed = [];

  line(text) {
    this.#lines.push(text);
    console.log(text);
  }

  scene(name, title) {
    this.#scene = name;
    this.line(`\n${name}: ${title}`);
  }

  row(label, text) {
    this.line(`  ${label.padEnd(36)} ${text}`);
  }

  problem(message) {
    this.problems++;
    this.line(`  PROBLEM: ${message}`);
  }

  /** Judges a value against the most that it may be, and optionally against a stricter aim. */
  target(label, value, { atMost, aim, unit = "", shown = `${figure(value)} ${unit}`.trim() }) {
    const isMet = value <= atMost;
    const aimed = aim === undefined ? "" : `; aim ${aim}: ${value <= aim ? "met" : "not met"}`;
    const text = `${shown}   at most ${atMost}: ${isMet ? "met" : "MISSED"}${aimed}`;
    if (isMet) this.#met++;
    else this.#missed.push(`${this.#scene}, ${label}: ${text}`);
    this.row(label, text);
  }

  finish(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    this.line(`\nTargets: ${this.#met} met, ${this.#missed.length} missed. Problems: ${this.problems}. ${seconds} s.`);
    for (const missed of this.#missed) this.line(`  ${missed}`);
  }

  text() {
    return `${this.#lines.join("\n")}\n`;
  }
}
