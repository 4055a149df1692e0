import { type AppContext, rems, type Window } from "../../core/index.js";
import { div, vFlex } from "../../elements/index.js";
import { checkChoice } from "../common/checks.js";
import { Modal, type ModalShape } from "./modal.js";
import { type BuildModal, type ModalHandle, type ModalOptions, openModal } from "./modal-layer.js";

/** The edge of the window that a sheet lies along. */
export type SheetSide = "left" | "right" | "top" | "bottom";

const SIDES: readonly SheetSide[] = ["left", "right", "top", "bottom"];
const SLIDE = 24;

/** A panel along one edge of the window. Size it with `w` or `h`. `openSheet` makes one. */
export class Sheet extends Modal {
  private edge: SheetSide = "right";

  /** The edge to lie along; the right by default. */
  side(side: SheetSide): this {
    this.edge = checkChoice(side, SIDES, "side");
    return this;
  }

  /** @internal */
  protected override shape(): ModalShape {
    // The frame's padding leaves a strip of backdrop to tap on a small screen.
    const frame = div();
    const panel = vFlex().minH0();
    switch (this.edge) {
      case "left":
        return { frame: frame.flexRow().pr10(), panel: panel.w(rems(24)).borderR1(), from: { x: -SLIDE, y: 0 } };
      case "right":
        return { frame: frame.flexRowReverse().pl10(), panel: panel.w(rems(24)).borderL1(), from: { x: SLIDE, y: 0 } };
      case "top":
        return { frame: frame.flexCol().pb10(), panel: panel.borderB1(), from: { x: 0, y: -SLIDE } };
      default:
        return { frame: frame.flexColReverse().pt10(), panel: panel.borderT1(), from: { x: 0, y: SLIDE } };
    }
  }
}

/** Opens a modal sheet over the window, and over any dialogs and sheets that are open. */
export function openSheet(
  window: Window,
  cx: AppContext,
  build: BuildModal<Sheet>,
  options?: ModalOptions,
): ModalHandle {
  return openModal(window, cx, (handle) => new Sheet(handle), build, options);
}
