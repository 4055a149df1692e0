import type { TextRange } from "gpui-canvas";
import type { Project } from "./project.js";

/** A stretch of a file, and what to say about it. */
export interface Finding extends TextRange {
  readonly path: string;
  readonly line: number;
  readonly text: string;
  /** Where in `text` the stretch begins. */
  readonly at: number;
  readonly isError?: boolean;
}

export const MOST_MATCHES = 500;
/** Few enough characters before a match that it shows in a narrow list. */
const LEAD = 12;

/** The line and column of an offset, both from 1. */
export function positionOf(text: string, offset: number): { readonly line: number; readonly column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
}

/** The first match of `pattern` in each line of each file, with at most `lead` characters before it. */
function* matchingLines(project: Project, pattern: RegExp, lead: number): Generator<Finding> {
  for (const path of project.paths()) {
    let offset = 0;
    for (const [ix, line] of project.text(path).split("\n").entries()) {
      const found = pattern.exec(line);
      if (found) {
        const start = offset + found.index;
        const before = [...line.slice(0, found.index).trimStart()];
        const shown = lead === 0 ? "" : (before.length > lead ? "…" : "") + before.slice(-lead).join("");
        const text = shown + line.slice(found.index);
        yield { path, line: ix + 1, start, end: start + found[0].length, text, at: shown.length };
      }
      offset += line.length + 1;
    }
  }
}

/** The lines that contain `query`, whatever the case. */
export function search(project: Project, query: string): Finding[] {
  if (query === "") return [];
  const literal = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i");
  const found: Finding[] = [];
  for (const finding of matchingLines(project, literal, LEAD)) if (found.push(finding) === MOST_MATCHES) break;
  return found;
}

function jsonErrors(path: string, source: string): Finding[] {
  try {
    JSON.parse(source);
    return [];
  } catch (error) {
    const text = (error as Error).message.replace(/\s+/g, " ");
    // Only some engines say where, and only for some mistakes.
    const start = Math.min(Number(/position (\d+)/.exec(text)?.[1] ?? 0), source.length);
    return [{ path, line: positionOf(source, start).line, start, end: start, text, at: 0, isError: true }];
  }
}

/** JSON files that do not parse, then the reminders left in any file. */
export function problemsOf(project: Project): Finding[] {
  const json = project.paths().filter((path) => path.endsWith(".json"));
  const errors = json.flatMap((path) => jsonErrors(path, project.text(path)));
  return [...errors, ...matchingLines(project, /\b(?:TODO|FIXME)\b/, 0)];
}
