/** The part of `localStorage` that the workbench uses. */
export type Store = Pick<Storage, "getItem" | "setItem">;

const VERSION = 1;

/** `localStorage`, unless there is none or the browser forbids it. */
export function browserStorage(): Store | undefined {
  try {
    return globalThis.localStorage;
  } catch {
    return undefined;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The fields of a stored value, still unchecked. A value that is missing, damaged or of another version has none. */
export function readStored(store: Store | undefined, key: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(store?.getItem(key) ?? "{}");
    return isRecord(value) && value.version === VERSION ? value : {};
  } catch {
    return {};
  }
}

/** Returns whether it was stored: storage may be absent or full. */
export function writeStored(store: Store | undefined, key: string, fields: object): boolean {
  try {
    store?.setItem(key, JSON.stringify({ version: VERSION, ...fields }));
    return store !== undefined;
  } catch {
    return false;
  }
}
