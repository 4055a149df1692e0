// Made-up words in several scripts. Each is two table entries joined, so producing one costs next to nothing.
import { shuffle } from "./content.js";

/** How many beginnings there are, and how many endings. `shuffle` covers every pair. */
const HALVES = 2500;

/**
 * Numbers from 0 up to 1, the same for the same seed.
 * @param {number} seed
 */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The 3,755 ideographs of everyday Chinese: level 1 of GB 2312. */
function commonIdeographs() {
  const bytes = range(0xb0, 0xd7).flatMap((row) => range(0xa1, 0xfe).flatMap((cell) => [row, cell]));
  return new TextDecoder("gbk").decode(Uint8Array.from(bytes)).slice(0, 3755);
}

/** Over a thousand emoji, among them flags, skin tones and joined sequences. */
function allEmoji() {
  const single = [...range(0x1f300, 0x1f64f), ...range(0x1f680, 0x1f6c5), ...range(0x1f90c, 0x1f9ff)]
    .map((code) => String.fromCodePoint(code))
    .filter((emoji) => /\p{Emoji_Presentation}/u.test(emoji) && !/\p{Emoji_Component}/u.test(emoji));
  const toned = [..."👍👋👏🙌🙏💪👶👩👨🧑"].flatMap((base) => [..."🏻🏼🏽🏾🏿"].map((tone) => base + tone));
  const joined = [..."👩👨🧑"].flatMap((person) => [..."💻🔬🎨🚀🍳🌾🏫🔧"].map((tool) => `${person}\u200d${tool}`));
  const flags = "AR AU BR CA CH DE EG ES FI FR GR IN IT JP KE KR MX NG NO PL SE TR UA VN"
    .split(" ")
    .map((code) => String.fromCodePoint(...[...code].map((letter) => 0x1f1a5 + letter.charCodeAt(0))));
  return [...single, ...toned, ...joined, ...flags];
}

/** Letters, the most frequent first, and the lengths of a word's beginning and of its endings. */
const SCRIPTS = {
  ascii: () => ({ letters: "etaoinsrhldcufpmgywbvkxjqz", beginning: 3, endings: [2, 3, 4, 4] }),
  accented: () => ({
    letters: "eaéionrsátlüíkçóñöèäzułčšãødêåżřşğőęąîôůțßýœžếạơ",
    beginning: 3,
    endings: [2, 3, 4, 4],
  }),
  cyrillic: () => ({ letters: "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъії", beginning: 3, endings: [2, 3, 3, 4] }),
  arabic: () => ({ letters: "اليمونرتبةعدسفهكقأحجشطصىخإضزثذغئءظؤآ", beginning: 3, endings: [2, 3, 4, 4] }),
  chinese: () => ({ letters: commonIdeographs(), beginning: 2, endings: [1, 2, 2] }),
};

/** @typedef {keyof typeof SCRIPTS | "emoji"} WordKind */

/** @typedef {{ word(index: number): string, characters: string }} Vocabulary */

/** @returns {Vocabulary} */
function scriptVocabulary({ letters, beginning, endings }) {
  const random = seededRandom(letters.length);
  const pick = (items, skew = 1) => items[Math.floor(random() ** skew * items.length)];
  const spell = (length) => Array.from({ length }, () => pick(letters, 1.7)).join("");
  const capitalise = (text) => (random() < 0.5 && text[0] !== "ß" ? text[0].toUpperCase() + text.slice(1) : text);
  const distinct = (make) => {
    const made = new Set();
    while (made.size < HALVES) made.add(make());
    return [...made];
  };
  // Beginnings have one length, so different pairs give different words.
  const firsts = distinct(() => capitalise(spell(beginning)));
  const lasts = distinct(() => spell(pick(endings)));
  return {
    word(index) {
      const shuffled = shuffle(index);
      return firsts[Math.floor(shuffled / HALVES)] + lasts[shuffled % HALVES];
    },
    characters: [...new Set([...firsts, ...lasts].join(""))].join(""),
  };
}

/** @returns {Vocabulary} */
function emojiVocabulary() {
  const emoji = allEmoji();
  const ascii = scriptVocabulary(SCRIPTS.ascii());
  return {
    // Five letters fit beside the emoji.
    word: (index) => `${emoji[Math.floor(shuffle(index) / 7) % emoji.length]} ${ascii.word(index).slice(0, 5)}`,
    characters: `${emoji.join(" ")} ${ascii.characters}`,
  };
}

/**
 * Words of one kind, which practically never repeat, and the characters that they use.
 * @param {WordKind} kind
 * @returns {Vocabulary}
 */
export function vocabulary(kind) {
  return kind === "emoji" ? emojiVocabulary() : scriptVocabulary(SCRIPTS[kind]());
}
