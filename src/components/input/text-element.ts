import {
  type App,
  type Color,
  type Element,
  type ElementNode,
  InteractiveElement,
  type Measure,
  type Painter,
  type TextAlign,
  type TextStyle,
  type Window,
} from "../../core/index.js";
import { CaretElement } from "./caret.js";
import { Gutter, type Highlighters } from "./code.js";
import type { Access } from "./keyboard.js";
import type { Row } from "./row.js";
import type { Session } from "./session.js";
import { CARET_WIDTH, type TextFlow } from "./text-flow.js";
import { placeTouchControls } from "./touch.js";

/** The width where nothing else gives one, in multiples of the font size. */
const NATURAL_WIDTH = 12;
/** No row holds more characters than one for so many pixels. */
const NARROWEST_CHARACTER = 2;

/** How an `Input` wants its text shown. */
export interface TextLook extends Highlighters {
  readonly align: TextAlign;
  readonly lineNumbers: boolean;
}

/** What is kept from one phase, and one frame, to the next. */
class Kept {
  readonly gutter = new Gutter();
  measured: { readonly inputs: readonly unknown[]; readonly measure: Measure } | undefined;
  shown: { readonly flow: TextFlow; readonly rows: readonly Row[] } | undefined;
}

/** The text of an input, with its selection, composition and caret. */
export class TextElement extends InteractiveElement implements Element {
  constructor(
    private readonly session: Session,
    private readonly access: Access,
    private readonly look: TextLook,
    private readonly hasFocus: boolean,
  ) {
    super();
    this.flexAuto().minW0().minH0().selfStretch().lineClamp(0);
    if (session.editor.multiline) this.whitespaceNormal().overflowYScroll().trackScroll(session.scrollHandle);
    else this.whitespaceNowrap().overflowHidden();
  }

  requestLayout(node: ElementNode, window: Window): void {
    node.setStyle(this);
    const kept = node.state(Kept, () => new Kept());
    const { minRows, maxRows } = this.session.settings;
    const text = minRows < maxRows ? this.session.editor.text : "";
    const gutter = this.gutterWidth(node, window);
    const inputs = [node.textStyle, text, minRows, maxRows, gutter];
    if (!kept.measured?.inputs.every((input, ix) => input === inputs[ix])) {
      kept.measured = { inputs, measure: measureRows(window, node.textStyle, text, minRows, maxRows, gutter) };
    }
    node.setMeasure(kept.measured.measure);
  }

  prepaint(node: ElementNode, window: Window, cx: App): void {
    const { session } = this;
    const { editor, scrollHandle } = session;
    const { multiline } = editor;
    const { x, y, width, height } = node.contentBounds;
    const gutter = this.gutterWidth(node, window);
    const flow = session.layOut({
      window,
      style: node.textStyle,
      bounds: { x: x + gutter, y, width: Math.max(0, width - gutter), height },
      space: node,
      align: this.look.align,
      highlighter: this.look.highlighter,
      documentHighlighter: this.look.documentHighlighter,
      theme: cx.theme(),
      multiline,
    });
    const offset = multiline ? scrollHandle.offset().y : 0;
    if (multiline) flow.scroll = offset;
    if (session.revealsDone !== session.revealsAsked && (this.hasFocus || multiline)) {
      // Measuring what comes into view may move the caret once more.
      flow.reveal(editor.caret);
      flow.visibleRows();
      flow.reveal(editor.caret);
    }
    session.revealsDone = session.revealsAsked;
    node.state(Kept, () => new Kept()).shown = { flow, rows: flow.visibleRows() };
    if (multiline) {
      if (flow.scroll !== offset) scrollHandle.setOffset({ x: 0, y: flow.scroll });
      node.setScrollSize(0, flow.extent);
    }
    if (this.hasFocus && !editor.hasSelection) this.placeCaret(node);
    if (this.hasFocus && session.touched) placeTouchControls(node, session, this.access.readOnly);
  }

  paint(node: ElementNode, painter: Painter, window: Window, cx: App): void {
    const { shown, gutter } = node.state(Kept, () => new Kept());
    if (!shown) return;
    const { flow, rows } = shown;
    const { editor } = this.session;
    const { origin } = flow;
    const theme = cx.theme();
    if (this.hasFocus && editor.hasSelection) this.paintSelection(painter, flow, rows, theme.selection);
    if (this.look.lineNumbers) gutter.paint(painter, flow, rows, this.hasFocus ? editor.caret.index : undefined, theme);
    for (const row of rows) {
      const y = origin.y + row.y;
      painter.textLine(row.line, origin.x + row.x, y, node.textColor);
      for (const [left, right] of editor.marked ? row.spans(editor.marked) : []) {
        painter.quad(origin.x + left, y + row.line.baseline + 2, right - left, 1, node.textColor);
      }
    }
    if (editor.text === "" && this.access.placeholder) {
      const { lines } = window
        .shapeText(this.access.placeholder, node.textStyle)
        .layout(editor.multiline ? flow.frame.bounds.width : Infinity);
      for (const [ix, line] of lines.entries()) {
        painter.textLine(
          line,
          origin.x + flow.alignedX(line.width, line.rtl),
          origin.y + ix * flow.lineHeight,
          theme.mutedForeground,
        );
      }
    }
    node.paintChildren();
  }

  private gutterWidth(node: ElementNode, window: Window): number {
    const { gutter } = node.state(Kept, () => new Kept());
    return this.look.lineNumbers ? gutter.measure(this.session.editor.text, node.textStyle, window) : 0;
  }

  private placeCaret(node: ElementNode): void {
    const { blink, revealsDone } = this.session;
    const bounds = this.session.caretBounds();
    if (!bounds) return;
    // A new key makes a new element, which has the areas around the input scroll to it.
    node
      .item(revealsDone, () => new CaretElement(blink).revealWhen(true), bounds.width, bounds.height)
      .place(bounds.x, bounds.y);
  }

  private paintSelection(painter: Painter, flow: TextFlow, rows: readonly Row[], color: Color): void {
    const { selection, text } = this.session.editor;
    const { origin, lineHeight } = flow;
    const breakWidth = flow.frame.style.fontSize / 3;
    for (const row of rows) {
      const spans = row.spans(selection);
      if (selection.start <= row.end && row.end < selection.end && text[row.end] === "\n") {
        const left = row.line.rtl ? row.x - breakWidth : row.x + row.line.width;
        spans.push([left, left + breakWidth]);
      }
      for (const [left, right] of spans)
        painter.quad(origin.x + left, origin.y + row.y, right - left, lineHeight, color);
    }
  }
}

function measureRows(
  window: Window,
  style: TextStyle,
  text: string,
  minRows: number,
  maxRows: number,
  gutter: number,
): Measure {
  return (room) => {
    const natural = style.fontSize * NATURAL_WIDTH;
    const width = text && Number.isFinite(room) ? room : Math.min(room, natural);
    const enough = text.slice(0, maxRows * Math.ceil(width / NARROWEST_CHARACTER + 1));
    const rows = enough
      ? window.shapeText(enough, style).layout(Math.max(1, width - gutter - CARET_WIDTH)).lines.length
      : 1;
    return { width, height: Math.min(maxRows, Math.max(minRows, rows)) * style.lineHeight };
  };
}
