import { isRecord, readSaved, refuse } from "../common/saved-value.js";

/** The sizes of a group's panels, as a JSON value. */
export interface SavedPanelSizes {
  /** The version of this format. */
  readonly version: 1;
  /**
   * By the panel's `id`, or `#0`, `#1` and so on for panels that have none: its pixels if it has a `size`, else its
   * weight among the panels that have none.
   */
  readonly panels: Readonly<Record<string, { readonly size: number } | { readonly weight: number }>>;
}

export type SavedPanel = SavedPanelSizes["panels"][string];

const VERSION = 1;
const CALL = "restoreSizes";

export function writeSizes(panels: ReadonlyMap<string, SavedPanel>): SavedPanelSizes {
  return { version: VERSION, panels: Object.fromEntries([...panels].map(([key, panel]) => [key, { ...panel }])) };
}

/** Reads what `writeSizes` made, or its JSON text. */
export function readSizes(saved: unknown): Map<string, SavedPanel> {
  const { panels } = readSaved(CALL, saved, VERSION);
  if (!isRecord(panels)) refuse(CALL, "panels", "an object", panels);
  return new Map(Object.entries(panels).map(([key, panel]) => [key, readPanel(key, panel)]));
}

function readPanel(key: string, panel: unknown): SavedPanel {
  if (isRecord(panel) && isAmount(panel.size)) return { size: panel.size };
  if (isRecord(panel) && isAmount(panel.weight)) return { weight: panel.weight };
  return refuse(CALL, `the panel ${JSON.stringify(key)}`, "a size or a weight from 0 to 1e9", panel);
}

function isAmount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= 1e9;
}
