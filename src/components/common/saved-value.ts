const LONGEST_QUOTE = 80;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Refuses a part of a value that came from storage. `call` is the method that it was given to. */
export function refuse(call: string, what: string, expected: string, found: unknown): never {
  throw new Error(`${call}(): expected ${what} to be ${expected}, got ${quote(found)}`);
}

/** The fields of a saved value of this `version`, which may come as its JSON text. */
export function readSaved(call: string, saved: unknown, version: number): Record<string, unknown> {
  const value = typeof saved === "string" ? parse(call, saved) : saved;
  if (!isRecord(value)) refuse(call, "the saved value", "an object or its JSON text", value);
  if (value.version !== version) refuse(call, "version", String(version), value.version);
  return value;
}

function parse(call: string, text: string): unknown {
  try {
    // Trimming also takes off a byte-order mark.
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new Error(`${call}(): ${quote(text)} is not JSON: ${(cause as SyntaxError).message}`, { cause });
  }
}

function quote(value: unknown): string {
  try {
    const text = typeof value === "number" ? String(value) : (JSON.stringify(value) ?? "nothing");
    return text.slice(0, LONGEST_QUOTE);
  } catch {
    return "a value that is not JSON";
  }
}
