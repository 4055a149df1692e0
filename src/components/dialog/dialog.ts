import { type App, type AppContext, rems, type Window } from "../../core/index.js";
import { hFlex, vFlex } from "../../elements/index.js";
import { Modal, type ModalShape } from "./modal.js";
import { type BuildModal, type ModalHandle, type ModalOptions, openModal } from "./modal-layer.js";

/** A panel in the middle of the window, 28 rem wide unless `w` says otherwise. `openDialog` makes one. */
export class Dialog extends Modal {
  /** @internal */
  protected override shape(_window: Window, cx: App): ModalShape {
    return {
      frame: hFlex().justifyCenter().p4(),
      panel: vFlex().w(rems(28)).maxHFull().border1().rounded(cx.theme().radiusLg),
      from: { x: 0, y: 0 },
    };
  }
}

/** Opens a modal dialog over the window, and over any that are open. */
export function openDialog(
  window: Window,
  cx: AppContext,
  build: BuildModal<Dialog>,
  options?: ModalOptions,
): ModalHandle {
  return openModal(window, cx, (handle) => new Dialog(handle), build, options);
}
