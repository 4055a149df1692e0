import { On } from "../element/interactivity.js";
import { clamp, containsPoint, type Point } from "../geometry.js";
import type { PointerInput } from "../host/platform.js";
import type { TextRange } from "../text/text-system.js";
import type { Node } from "../tree/node.js";
import { BOX, DEFERRED } from "../tree/node-flags.js";
import { lineOffset } from "../tree/paint-text.js";
import { windowVisibleBounds } from "../tree/placement.js";
import { textPaintAt } from "../tree/text-paint.js";
import { isDisplayed } from "../tree/traverse.js";
import type { WindowEngine } from "../window/window-engine.js";
import { hasListener } from "./dispatch.js";

/** A stretch of one box's text. */
interface TextSpan extends TextRange {
  readonly node: Node;
}

/** The selection in text that opted in with `selectText()`. It may run over several boxes. */
export class TextSelection {
  private region: Node | undefined;
  private selected: Node[] = [];

  constructor(private readonly engine: WindowEngine) {}

  isOverText(path: readonly Node[], position: Point): boolean {
    const region = regionOn(path);
    return region !== undefined && textsIn(region).some((node) => containsPoint(windowVisibleBounds(node), position));
  }

  press(path: readonly Node[], { position, pointerType }: PointerInput, clickCount: number): void {
    this.select([], undefined, undefined);
    const region = regionOn(path);
    this.region = region;
    // A finger selects by a double tap only, since a single one is how it clicks.
    if (!region || (pointerType === "touch" && clickCount === 1)) return;
    const anchor = spanAt(textsIn(region), position, clickCount);
    this.select(textsIn(region), anchor, anchor);
    this.engine.mouse.startCapture({
      cursor: "text",
      onMove: (event) => {
        const texts = textsIn(region);
        this.select(texts, anchor, spanAt(texts, event.position, clickCount));
      },
    });
  }

  selectAll(): boolean {
    const texts = this.region?.alive ? textsIn(this.region) : [];
    const last = texts.at(-1);
    if (!last) return false;
    this.select(
      texts,
      { node: texts[0], start: 0, end: 0 },
      { node: last, start: 0, end: last.text?.text.length ?? 0 },
    );
    return true;
  }

  /** Boxes side by side are joined by a space, and one below another by a line break. */
  text(): string {
    let result = "";
    let previous: Node | undefined;
    for (const node of this.selected) {
      const range = node.alive ? node.text?.selected : undefined;
      if (!range) continue;
      if (previous) result += node.bounds.y >= previous.bounds.y + previous.height - 1 ? "\n" : " ";
      result += node.text?.text.slice(range.start, range.end);
      previous = node;
    }
    return result;
  }

  private select(texts: readonly Node[], anchor: TextSpan | undefined, head: TextSpan | undefined): void {
    for (const node of this.selected) setSelected(node, undefined);
    this.selected = [];
    if (!anchor || !head || !texts.includes(anchor.node)) return;
    const [first, last] = [anchor, head].sort(
      (a, b) => texts.indexOf(a.node) - texts.indexOf(b.node) || a.start - b.start,
    );
    this.selected = texts.slice(texts.indexOf(first.node), texts.indexOf(last.node) + 1);
    for (const node of this.selected) {
      const start = node === first.node ? first.start : 0;
      const end = node === last.node ? Math.max(last.end, node === first.node ? first.end : 0) : node.text?.text.length;
      setSelected(node, end && end > start ? { start, end } : undefined);
    }
  }
}

function setSelected(node: Node, range: TextRange | undefined): void {
  if (!node.text || (!range && !node.text.selected)) return;
  node.text.selected = range;
  if (node.alive) node.markDirty();
}

/** The selectable element that a press on `path` is in, unless a control inside it comes first. */
function regionOn(path: readonly Node[]): Node | undefined {
  for (let ix = path.length - 1; ix >= 0; ix--) {
    const node = path[ix];
    const selects = node.interactivity?.selectText;
    if (selects) return node;
    if (selects === false || node.focusHandle || hasListener(node, On.Click)) return undefined;
  }
  return undefined;
}

function textsIn(node: Node, found: Node[] = []): Node[] {
  if (node.kind === DEFERRED || (node.kind === BOX && !isDisplayed(node))) return found;
  if (node.interactivity?.selectText === false) return found;
  if (node.text?.layout) found.push(node);
  for (const child of node.contents()) textsIn(child, found);
  return found;
}

/** The character, word or whole text nearest to `position`, for one, two or more clicks. */
function spanAt(texts: readonly Node[], pointer: Point, clickCount: number): TextSpan | undefined {
  const gap = (at: number, start: number, length: number): number => Math.abs(at - clamp(at, start, start + length));
  let node: Node | undefined;
  let least = Infinity;
  for (const box of texts) {
    const { x, y, width, height } = box.bounds;
    const at = box.toLocal(pointer);
    // Being on the same line counts for far more than being near along it.
    const distance = gap(at.y, y, height) * 1000 + gap(at.x, x, width);
    if (distance < least) [node, least] = [box, distance];
  }
  const content = node?.text;
  if (!node || !content?.layout) return undefined;

  const { text, layout } = content;
  if (clickCount > 2) return { node, start: 0, end: text.length };
  const position = node.toLocal(pointer);
  const origin = node.bounds;
  const row = Math.floor((position.y - origin.y - content.y) / layout.lineHeight);
  const line = layout.lines[row];
  const left = line ? origin.x + content.x + lineOffset(line, content.width, textPaintAt(node).align) : 0;
  const index = line ? line.indexForX(position.x - left) : row < 0 ? 0 : text.length;
  if (clickCount === 1) return { node, start: index, end: index };
  // The caret's place is the nearest boundary, which may be just after the character that was clicked.
  const after = line !== undefined && position.x - left < line.xForIndex(index) !== line.rtl;
  const at = clamp(after ? index - 1 : index, 0, text.length - 1);
  const word = new Intl.Segmenter(undefined, { granularity: "word" }).segment(text).containing(at);
  return { node, start: word?.index ?? 0, end: (word?.index ?? 0) + (word?.segment.length ?? 0) };
}
