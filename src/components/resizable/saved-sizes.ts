/** What is kept of one panel: its pixels if it has a `size`, else its weight among the panels that have none. */
export type SavedPanel = { readonly size: number } | { readonly weight: number };

/** The sizes of a group's panels, as a JSON value. */
export interface SavedPanelSizes {
  readonly version: 1;
  /** By the panel's `id`, or `#0`, `#1` and so on for panels that have none. */
  readonly panels: Readonly<Record<string, SavedPanel>>;
}

const VERSION = 1;

export function writeSizes(panels: ReadonlyMap<string, SavedPanel>): SavedPanelSizes {
  return { version: VERSION, panels: Object.fromEntries([...panels].map(([key, panel]) => [key, { ...panel }])) };
}

/** Reads what `writeSizes` made, or its JSON text. */
export function readSizes(saved: unknown): Map<string, SavedPanel> {
  const value = typeof saved === "string" ? parse(saved) : saved;
  if (!isRecord(value)) fail(`expected what saveSizes() returned, got ${quote(value)}`);
  if (value.version !== VERSION) fail(`expected version ${VERSION}, got ${quote(value.version)}`);
  if (!isRecord(value.panels)) fail(`expected "panels" to be an object, got ${quote(value.panels)}`);
  return new Map(Object.entries(value.panels).map(([key, panel]) => [key, readPanel(key, panel)]));
}

function readPanel(key: string, panel: unknown): SavedPanel {
  if (isRecord(panel) && isAmount(panel.size)) return { size: panel.size };
  if (isRecord(panel) && isAmount(panel.weight)) return { weight: panel.weight };
  return fail(`expected the panel ${quote(key)} to have a size or a weight from 0 to 1e9, got ${quote(panel)}`);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return fail(`${quote(text)} is not JSON`);
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isAmount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= 1e9;
}

function quote(value: unknown): string {
  return String(JSON.stringify(value)).slice(0, 80);
}

function fail(problem: string): never {
  throw new Error(`restoreSizes(): ${problem}`);
}
