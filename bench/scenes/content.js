// Made-up strings that cost every contender the same, and next to nothing, to produce.

const SYLLABLES = [..."tvlrnksfyd"].flatMap((consonant) => [..."aeiou"].map((vowel) => consonant + vowel));
const ENDINGS = SYLLABLES.flatMap((first) => SYLLABLES.map((second) => first + second));
const BEGINNINGS = ENDINGS.map((half) => half[0].toUpperCase() + half.slice(1));
const CENTS = Array.from({ length: 100 }, (_, cents) => `.${String(cents).padStart(2, "0")}`);

/** How many different words there are, and how many different numbers. */
const VARIETY = ENDINGS.length ** 2;

/** A one-to-one shuffle of the indices below VARIETY, with which the factor shares no divisor. */
export const shuffle = (index) => ((index % VARIETY) * 3_862_717 + 1_234_567) % VARIETY;

/**
 * A word of eight letters, such as "Tavoryke", with many kerned pairs. No two of 6,250,000 in a row are equal.
 * @param {number} index
 * @returns {string}
 */
export function word(index) {
  const shuffled = shuffle(index);
  return BEGINNINGS[Math.floor(shuffled / ENDINGS.length)] + ENDINGS[shuffled % ENDINGS.length];
}

/**
 * An amount such as "40718.25". No two of 6,250,000 in a row are equal.
 * @param {number} index
 * @returns {string}
 */
export function amount(index) {
  const shuffled = shuffle(index);
  return Math.floor(shuffled / 100) + CENTS[shuffled % 100];
}

export const TEXT_COLOR = "#18181b";
export const MUTED_COLOR = "#52525b";
export const LINE_COLOR = "#e4e4e7";

/**
 * The scroll offset after a frame: `speed` pixels a frame down from `start`, and back up after `travel` pixels.
 * @param {{ start: number, speed: number, travel: number }} scroll
 * @param {number} frame
 */
export function scrollOffset({ start, speed, travel }, frame) {
  const distance = (frame * speed) % (2 * travel);
  return start + Math.min(distance, 2 * travel - distance);
}
