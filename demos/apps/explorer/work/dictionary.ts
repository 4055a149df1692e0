/** Numbers distinct texts from 0 up. With a million of them it is several times quicker than a `Map`, and smaller. */
export class Dictionary {
  readonly texts: string[] = [];
  /** An open-addressed table of pairs: a text's hash, then its number plus 1. */
  private slots = new Int32Array(1 << 10);

  codeOf(text: string): number {
    const { texts, slots } = this;
    const hash = hashOf(text);
    const mask = slots.length - 2;
    let at = hash & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) {
      if (slots[at] === hash && texts[slots[at + 1] - 1] === text) return slots[at + 1] - 1;
    }
    slots[at] = hash;
    // A copy, as a slice would keep alive the stretch of the file that it was cut from.
    slots[at + 1] = texts.push(` ${text}`.slice(1));
    if (texts.length * 3 > slots.length) this.grow();
    return texts.length - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}

function hashOf(text: string): number {
  let hash = text.length;
  for (let ix = 0; ix < text.length; ix++) {
    hash = Math.imul(hash ^ text.charCodeAt(ix), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
