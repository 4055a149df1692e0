import type { ClipboardContent, FileDragInput } from "../../../core/host/platform.js";
import type { InputContext } from "./input-context.js";

/** Answers a copy or cut event with `content`. */
export function fillClipboard(event: ClipboardEvent, { text, html }: ClipboardContent): void {
  event.clipboardData?.setData("text/plain", text);
  if (html !== undefined) event.clipboardData?.setData("text/html", html);
  event.preventDefault();
}

/** Serves copy, cut and paste while the window has the keyboard. Events need no permission and no https. */
export function listenToClipboard({ canvas, host, mirror, cleanup }: InputContext): void {
  // Outside a text field these events go to the page's selection or body, not to the focused element.
  const listen = (type: string, listener: (event: ClipboardEvent) => void): void =>
    cleanup.listen<ClipboardEvent>(canvas.ownerDocument, type, (event) => {
      if (event.defaultPrevented || !mirror.focus.isInside) return;
      listener(event);
      mirror.focus.settle();
    });

  for (const type of ["copy", "cut"]) {
    // Safari offers these commands without a selection only if asked to.
    listen(`before${type}`, (event) => event.preventDefault());
    listen(type, (event) => {
      const content = host.copy(type === "cut");
      if (content) fillClipboard(event, content);
    });
  }
  listen("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const html = event.clipboardData?.getData("text/html");
    if ((text || html) && host.paste(html ? { text, html } : { text })) event.preventDefault();
  });
}

/** Tells the core of files that are dragged in from outside. */
export function listenToFileDrags({ canvas, host, locator, cleanup }: InputContext): void {
  const listen = (domType: string, type: FileDragInput["type"]): void =>
    cleanup.listen<DragEvent>(canvas, domType, (event) => {
      const transfer = event.dataTransfer;
      if (!transfer?.types.includes("Files")) return;
      const files = type === "drop" ? [...transfer.files] : [];
      const isTaken = host.fileDrag({ type, position: locator.positionOf(event), files });
      if (!isTaken || type === "leave") return;
      event.preventDefault();
      transfer.dropEffect = "copy";
    });
  listen("dragenter", "over");
  listen("dragover", "over");
  listen("dragleave", "leave");
  listen("drop", "drop");
}
