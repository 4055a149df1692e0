export interface FuzzyMatch {
  /** Higher is better. */
  readonly score: number;
  /** The offsets of the characters that matched. */
  readonly offsets: readonly number[];
}

/** Finds the characters of `query` in `text`, in order. Runs and the starts of words score best. */
export function fuzzyMatch(query: string, text: string): FuzzyMatch | undefined {
  // The best match so far that ends at each offset.
  let ways: FuzzyMatch[] = [{ score: 0, offsets: [] }];
  for (const wanted of query.replace(/\s/g, "").split("")) {
    const next: FuzzyMatch[] = [];
    for (let at = 0; at < text.length; at++) {
      if (text[at].toLowerCase() !== wanted.toLowerCase()) continue;
      const startsWord = at === 0 || /[\s/._-]/.test(text[at - 1]);
      const extended = ways.flatMap(({ score, offsets }) => {
        const last = offsets.at(-1) ?? -Infinity;
        const gain = (at === last + 1 ? 3 : 0) + (startsWord ? 2 : 0);
        return at > last ? { score: score + gain, offsets: [...offsets, at] } : [];
      });
      const found = best(extended);
      if (found) next.push(found);
    }
    ways = next;
  }
  return best(ways);
}

function best(matches: readonly FuzzyMatch[]): FuzzyMatch | undefined {
  return matches.toSorted((a, b) => b.score - a.score)[0];
}
