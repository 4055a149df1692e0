import type { TextRange } from "../../../core/text/text-system.js";

/** A replacement of `range` in the old text. */
export interface TextChange {
  readonly range: TextRange;
  readonly text: string;
}

/** What has to replace `range` of `before` to make `after`, if the rest is unchanged. */
export function changeAt(before: string, after: string, { start, end }: TextRange): TextChange | undefined {
  const newEnd = after.length - (before.length - end);
  const fits = start >= 0 && start <= end && end <= before.length && newEnd >= start;
  if (!fits || !after.startsWith(before.slice(0, start)) || !after.endsWith(before.slice(end))) return undefined;
  return { range: { start, end }, text: after.slice(start, newEnd) };
}

/** Works out an edit from its result. The old selection and the new caret settle which "a" of "aaa" it touched. */
export function findChange(before: string, after: string, selection: TextRange, caret: number): TextChange {
  const typed = changeAt(before, after, selection);
  if (typed && selection.start + typed.text.length === caret) return typed;

  const shorter = Math.min(before.length, after.length);
  let tail = 0;
  const longestTail = Math.min(shorter, after.length - caret);
  while (tail < longestTail && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (isInsidePair(before, before.length - tail) && tail > 0) tail--;
  let start = 0;
  while (start < shorter - tail && before[start] === after[start]) start++;
  if (isInsidePair(before, start)) start--;
  return { range: { start, end: before.length - tail }, text: after.slice(start, after.length - tail) };
}

/** Whether `offset` lies between the halves of a surrogate pair. */
export function isInsidePair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}
