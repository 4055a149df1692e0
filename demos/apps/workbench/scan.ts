import type { TextRange } from "gpui-canvas";
import type { Project } from "./project.js";

/** A stretch of a file, and what to say about it. */
export interface Finding extends TextRange {
  readonly path: string;
  readonly line: number;
  readonly text: string;
  readonly isError?: boolean;
}

export const MOST_MATCHES = 500;

/** The line and column of an offset, both from 1. */
export function positionOf(text: string, offset: number): { readonly line: number; readonly column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
}

/** The first match of `pattern` in each line of each file. */
function* matchingLines(project: Project, pattern: RegExp): Generator<Finding & { readonly match: string }> {
  for (const path of project.paths()) {
    let offset = 0;
    for (const [ix, line] of project.text(path).split("\n").entries()) {
      const found = pattern.exec(line);
      if (found) {
        const start = offset + found.index;
        yield { path, line: ix + 1, start, end: start + found[0].length, text: line.trim(), match: found[0] };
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
  for (const finding of matchingLines(project, literal)) if (found.push(finding) === MOST_MATCHES) break;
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
    return [{ path, line: positionOf(source, start).line, start, end: start, text, isError: true }];
  }
}

/** JSON files that do not parse, then the reminders left in any file. */
export function problemsOf(project: Project): Finding[] {
  const json = project.paths().filter((path) => path.endsWith(".json"));
  const reminders = [...matchingLines(project, /\b(?:TODO|FIXME)\b.*/)];
  return [
    ...json.flatMap((path) => jsonErrors(path, project.text(path))),
    ...reminders.map((finding) => ({ ...finding, text: finding.match })),
  ];
}
