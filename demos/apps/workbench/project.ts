import type { Context, Subscription } from "gpui-canvas";
import { pathProblem } from "./paths.js";
import { SAMPLE_FILES } from "./sample-project.js";
import { isRecord, readStored, type Store, writeStored } from "./storage.js";

export const FILES_KEY = "gpui-canvas.workbench.files";

/** Unsaved edits are stored this long after the first of them. */
const DRAFT_DELAY = 300;
const LONGEST_LOG = 200;

interface ProjectFile {
  saved: string;
  text: string;
}

function filesFrom(stored: unknown): Map<string, ProjectFile> {
  if (!Array.isArray(stored)) return sampleFiles();
  const files = new Map<string, ProjectFile>();
  for (const entry of stored) {
    const { path, saved, draft } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
    if (typeof path !== "string" || typeof saved !== "string" || pathProblem(path, [...files.keys()])) continue;
    files.set(path, { saved, text: typeof draft === "string" ? draft : saved });
  }
  return files.size === 0 && stored.length > 0 ? sampleFiles() : files;
}

function sampleFiles(): Map<string, ProjectFile> {
  return new Map(Object.entries(SAMPLE_FILES).map(([path, text]) => [path, { saved: text, text }]));
}

/** The files and their unsaved edits, both kept in the store, and a log of what was done to them. */
export class Project {
  declare readonly emits: { readonly type: "PathsChanged" | "NotStored" };
  log: readonly string[];
  private readonly files: Map<string, ProjectFile>;
  private pending: Subscription | undefined;

  constructor(
    private readonly store: Store | undefined,
    private readonly cx: Context<Project>,
  ) {
    this.files = filesFrom(readStored(store, FILES_KEY).files);
    this.log = [`Opened the project, with ${this.files.size} files`];
    cx.onRelease(() => this.pending && this.remember());
  }

  paths(): string[] {
    return [...this.files.keys()];
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  text(path: string): string {
    return this.files.get(path)?.text ?? "";
  }

  savedText(path: string): string {
    return this.files.get(path)?.saved ?? "";
  }

  isModified(path: string): boolean {
    return this.text(path) !== this.savedText(path);
  }

  edit(path: string, text: string): void {
    const file = this.files.get(path);
    if (!file) return;
    file.text = text;
    this.pending ??= this.cx.setTimeout(() => this.remember(), DRAFT_DELAY);
    this.cx.notify();
  }

  save(path: string): void {
    const file = this.files.get(path);
    if (!file || file.saved === file.text) return;
    const { saved } = file;
    file.saved = file.text;
    if (this.commit(`Saved ${path}`)) return;
    file.saved = saved;
  }

  create(path: string): void {
    this.files.set(path, { saved: "", text: "" });
    this.commitPaths(`Created ${path}`);
  }

  rename(from: string, to: string): void {
    const file = this.files.get(from);
    if (!file) return;
    this.files.delete(from);
    this.files.set(to, file);
    this.commitPaths(`Renamed ${from} to ${to}`);
  }

  delete(path: string): void {
    this.files.delete(path);
    this.commitPaths(`Deleted ${path}`);
  }

  private commitPaths(entry: string): void {
    this.commit(entry);
    this.cx.emit({ type: "PathsChanged" });
  }

  /** With no store at all, files last as long as the page. A store that refuses them is a failure. */
  private commit(entry: string): boolean {
    const succeeded = this.remember() || !this.store;
    this.log = [...this.log, succeeded ? entry : `Not stored: ${entry}`].slice(-LONGEST_LOG);
    if (!succeeded) this.cx.emit({ type: "NotStored" });
    this.cx.notify();
    return succeeded;
  }

  private remember(): boolean {
    this.pending?.dispose();
    this.pending = undefined;
    const files = [...this.files].map(([path, { saved, text }]) => ({
      path,
      saved,
      draft: text === saved ? undefined : text,
    }));
    return writeStored(this.store, FILES_KEY, { files });
  }
}
