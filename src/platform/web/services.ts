import type { ClipboardContent, FilePrompt } from "../../core/host/platform.js";
import { Cleanup, createElement } from "./dom.js";
import { fillClipboard } from "./input/transfer.js";

/** Some browsers read a download's URL only after asking the user where to save it. */
const DOWNLOAD_URL_LIFETIME = 60_000;

/** Writes with the Clipboard API, or through a copy event where that is missing (plain http) or refused. */
export async function writeClipboard(view: Window, content: ClipboardContent): Promise<void> {
  const { text, html } = content;
  try {
    if (html === undefined) return await view.navigator.clipboard.writeText(text);
    const parts = [
      ["text/plain", text],
      ["text/html", html],
    ].map(([type, data]) => [type, new Blob([data], { type })]);
    await view.navigator.clipboard.write([new ClipboardItem(Object.fromEntries(parts))]);
  } catch (cause) {
    if (copyByCommand(view, content)) return;
    throw new Error("The browser refused to write to the clipboard. Copy in answer to a click or a key.", { cause });
  }
}

function copyByCommand(view: Window, content: ClipboardContent): boolean {
  const cleanup = new Cleanup();
  let copied = false;
  const onCopy = (event: ClipboardEvent): void => {
    fillClipboard(event, content);
    event.stopImmediatePropagation();
    copied = true;
  };
  cleanup.listen(view, "copy", onCopy, { capture: true });
  view.document.execCommand("copy");
  cleanup.run();
  return copied;
}

/** Undefined where the clipboard holds no text, or the browser does not let us read it. */
export async function readClipboard(view: Window): Promise<ClipboardContent | undefined> {
  try {
    const [item] = await view.navigator.clipboard.read();
    const read = async (type: string): Promise<string | undefined> =>
      item.types.includes(type) ? (await item.getType(type)).text() : undefined;
    const [text, html] = await Promise.all([read("text/plain"), read("text/html")]);
    if (html !== undefined) return { text: text ?? "", html };
    return text === undefined ? undefined : { text };
  } catch {
    return undefined;
  }
}

/** Shows the file chooser. It resolves to no files on cancel, and when `signal` aborts. */
export function promptForFiles(
  { document, navigator }: Window,
  { accept = [], multiple = false }: FilePrompt,
  signal: AbortSignal,
): Promise<File[]> {
  return new Promise((resolve, reject) => {
    const input = createElement(document, "input", "display:none");
    Object.assign(input, { type: "file", accept: accept.join(","), multiple });
    const cleanup = new Cleanup();
    const finish = (): void => {
      cleanup.run();
      resolve([...(input.files ?? [])]);
    };
    cleanup.listen(input, "change", finish);
    cleanup.listen(input, "cancel", finish);
    cleanup.listen(signal, "abort", finish);
    // Safari sends no events to a detached input.
    document.body.append(input);
    cleanup.add(() => input.remove());
    if (navigator.userActivation?.isActive === false) {
      cleanup.run();
      reject(new Error("The browser opens a file chooser only in answer to a click or a key."));
    } else input.click();
  });
}

/** Offers `content` as a download. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  const url = URL.createObjectURL(content);
  Object.assign(link, { href: url, download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_URL_LIFETIME);
}
