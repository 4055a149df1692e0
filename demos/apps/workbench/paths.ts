import { IconName, type InputHighlighter, type TreeItem } from "gpui-canvas";
import { Braces, FileCode } from "lucide";
import { json, markdown, typeScript } from "./syntax.js";

export interface FileKind {
  readonly language: string;
  readonly icon: IconName;
  readonly highlight?: InputHighlighter;
}

const KINDS = new Map<string, FileKind>([
  ["ts", { language: "TypeScript", icon: FileCode, highlight: typeScript }],
  ["json", { language: "JSON", icon: Braces, highlight: json }],
  ["md", { language: "Markdown", icon: IconName.FileText, highlight: markdown }],
]);
const LONGEST_PATH = 200;

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function kindOf(path: string): FileKind {
  return KINDS.get(path.slice(path.lastIndexOf(".") + 1)) ?? { language: "Plain text", icon: IconName.File };
}

/** Why there cannot be a file at `path` beside the `others`, if there is a reason. */
export function pathProblem(path: string, others: readonly string[]): string | undefined {
  if (nameOf(path) === "") return "Give the file a name.";
  if (path.length > LONGEST_PATH) return `A path has at most ${LONGEST_PATH} characters.`;
  if (path.split("/").some((part) => /^\.{0,2}$/.test(part.trim()))) return "Each part of the path needs a name.";
  if (others.includes(path)) return `${path} already exists.`;
  if (others.some((other) => other.startsWith(`${path}/`))) return `${path} is a folder.`;
  const file = others.find((other) => path.startsWith(`${other}/`));
  return file && `${file} is a file, not a folder.`;
}

/** The folders, then the files, directly under `prefix`. An item's id is its path. */
export function treeItems(paths: readonly string[], prefix = ""): TreeItem[] {
  const inside = paths.filter((path) => path.startsWith(prefix));
  const names = new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]));
  const items = [...names].map((label): TreeItem => {
    const id = prefix + label;
    if (inside.includes(id)) return { id, label, icon: kindOf(id).icon };
    const children = treeItems(inside, `${id}/`);
    return { id, label, icon: IconName.Folder, expandedIcon: IconName.FolderOpen, children };
  });
  return items.sort((a, b) => Number(!a.children) - Number(!b.children) || a.label.localeCompare(b.label));
}
