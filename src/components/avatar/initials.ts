const LETTER = /[\p{L}\p{N}]\p{M}*/u;

/** The first letters of a name's first and last words, with their accents. Empty if it has no letters. */
export function initialsOf(name: string): string {
  const words = name
    .replace(/(?<=\S)@.*/, "")
    .split(/[\s._]+/)
    .flatMap((word) => LETTER.exec(word)?.[0] ?? []);
  return (words.length > 1 ? words[0] + words[words.length - 1] : words.join("")).toUpperCase();
}

/** One of `choices`, always the same for a name. */
export function pickFor<T>(name: string, choices: readonly T[]): T {
  let hash = 0;
  for (let ix = 0; ix < name.length; ix++) hash = (hash * 31 + name.charCodeAt(ix)) % 65521;
  return choices[hash % choices.length];
}
