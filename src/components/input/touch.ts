import {
  type App,
  type Bounds,
  clamp,
  deferred,
  type ElementNode,
  type IntoElement,
  type Window,
} from "../../core/index.js";
import { anchored, div, hFlex } from "../../elements/index.js";
import { LAYER } from "../common/look.js";
import { editCommands } from "./edit-commands.js";
import { dragSelection, textPosition } from "./pointer.js";
import type { Session } from "./session.js";

/** The area that a finger can take hold of, and the knob in it. */
const GRIP = 32;
const KNOB = 12;
const BAR_GAP = 12;

/** Places what a finger needs in place of Shift and shortcuts: a handle at each end of the selection, and a bar. */
export function placeTouchControls(node: ElementNode, session: Session, readOnly: boolean): void {
  const { start, end } = session.editor.selection;
  const from = session.caretBounds({ index: start, upstream: false });
  const to = session.caretBounds({ index: end, upstream: true });
  const view = node.visibleBounds;
  if (!from || !to || view.width === 0) return;
  const place = (key: string, at: Bounds, render: (window: Window, cx: App) => IntoElement): void => {
    const layer = (window: Window, cx: App): IntoElement =>
      div().child(deferred(render(window, cx)).withPriority(LAYER.popup));
    node.item(key, layer, at.width, at.height).place(at.x, at.y);
  };
  const shows = ({ x, y, height }: Bounds): boolean =>
    x >= view.x - 1 && x <= view.x + view.width && y + height > view.y && y < view.y + view.height;
  if (start < end && shows(from)) place("start", from, (_window, cx) => handle(session, "start", cx));
  if (start < end && shows(to)) place("end", to, (_window, cx) => handle(session, "end", cx));
  const x = clamp((from.x + to.x) / 2, view.x, view.x + view.width - from.width);
  const y = clamp(from.y, view.y, view.y + view.height - from.height);
  // Where there is no room above, the bar goes below the handles, which keep their size under a transform.
  const handles = Math.max(0, node.toLocal({ x: 0, y: GRIP - BAR_GAP }).y - node.toLocal({ x: 0, y: 0 }).y);
  place("bar", { ...from, x, y, height: from.height + handles }, (_window, cx) => editBar(session, readOnly, cx));
}

function handle(session: Session, side: "start" | "end", cx: App): IntoElement {
  const grip = hFlex()
    .size(GRIP)
    .itemsStart()
    .justifyCenter()
    .touchNone()
    .onMouseDown("left", ({ position }, window) => {
      const { selection } = session.editor;
      const caret = session.caretBounds({ index: selection[side], upstream: side === "end" });
      const fixed = side === "start" ? selection.end : selection.start;
      if (!caret) return;
      const { x, y } = textPosition(session, position);
      const grab = { x: x - caret.x, y: y - caret.y - caret.height / 2 };
      dragSelection(session, window, "caret", { start: fixed, end: fixed }, grab);
    })
    .child(div().size(KNOB).roundedFull().bg(cx.theme().ring));
  return anchored().anchor("top-center").child(grip);
}

function editBar(session: Session, readOnly: boolean, cx: App): IntoElement {
  const theme = cx.theme();
  const buttons = editCommands(session, readOnly)
    .filter(({ enabled }) => enabled)
    .map(({ label, action }) =>
      hFlex()
        .id(label)
        .role("button")
        .h9()
        .px2p5()
        .rounded(theme.radius)
        .active((style) => style.bg(theme.accent))
        .onClick((_event, window) => window.dispatchAction(action, cx, session.focus))
        .child(label),
    );
  const bar = hFlex()
    .role("toolbar")
    .ariaLabel("Edit")
    .resetText()
    .textSm()
    .whitespaceNowrap()
    .border1()
    .rounded(theme.radius)
    .bg(theme.popover)
    .textColor(theme.popoverForeground)
    .when(theme.shadow, (box) => box.shadowMd())
    .children(buttons);
  return buttons.length > 0 && anchored().anchor("bottom-center").gap(BAR_GAP).snapToWindowWithMargin(8).child(bar);
}
