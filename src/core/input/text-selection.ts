import { On } from "../element/interactivity.js";
import { clamp, containsPoint, type Point } from "../geometry.js";
import type { PointerInput } from "../host/platform.js";
import type { TextRange } from "../text/text-system.js";
import type { Node } from "../tree/node.js";
import { BOX, DEFERRED, REPAINT } from "../tree/node-flags.js";
import { inkAt } from "../tree/paint.js";
import { lineOffset } from "../tree/paint-text.js";
import type { WindowEngine } from "../window/window-engine.js";
import { hasListener } from "./dispatch.js";
import { isDisplayed } from "./hit-test.js";

/** A stretch of one box's text. */
interface Spot extends TextRange {
  readonly node: Node;
}

/** The selection in text that opted in with `selectText()`. It may run over several boxes. */
export class TextSelection {
  private region: Node | undefined;
  private selected: Node[] = [];

  constructor(private readonly engine: WindowEngine) {}

  isOverText(path: readonly Node[], position: Point): boolean {
    const region = regionOn(path);
    return region !== undefined && textsIn(region).some((node) => containsPoint(node.visibleBounds, position));
  }

  press(path: readonly Node[], { position, pointerType }: PointerInput, clickCount: number): void {
    this.select([], undefined, undefined);
    const region = regionOn(path);
    this.region = region;
    // A finger selects by a double tap only, since a single one is how it clicks.
    if (!region || (pointerType === "touch" && clickCount === 1)) return;
    const anchor = spotAt(textsIn(region), position, clickCount);
    this.select(textsIn(region), anchor, anchor);
    this.engine.mouse.startCapture({
      cursor: "text",
      onMove: (event) => {
        const texts = textsIn(region);
        this.select(texts, anchor, spotAt(texts, event.position, clickCount));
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
      if (previous) result += node.y >= previous.y + previous.height - 1 ? "\n" : " ";
      result += node.text?.text.slice(range.start, range.end);
      previous = node;
    }
    return result;
  }

  private select(texts: readonly Node[], anchor: Spot | undefined, head: Spot | undefined): void {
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
  if (node.alive) node.mark(REPAINT);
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
function spotAt(texts: readonly Node[], position: Point, clickCount: number): Spot | undefined {
  const gap = (at: number, start: number, length: number): number => Math.abs(at - clamp(at, start, start + length));
  // Being on the same line counts for far more than being near along it.
  const remoteness = (box: Node): number =>
    gap(position.y, box.y, box.height) * 1000 + gap(position.x, box.x, box.width);
  let node: Node | undefined;
  for (const box of texts) if (!node || remoteness(box) < remoteness(node)) node = box;
  const content = node?.text;
  if (!node || !content?.layout) return undefined;

  const { text, layout } = content;
  if (clickCount > 2) return { node, start: 0, end: text.length };
  const row = Math.floor((position.y - node.y - content.y) / layout.lineHeight);
  const line = layout.lines[row];
  const left = line ? node.x + content.x + lineOffset(line, content.width, inkAt(node).align) : 0;
  const index = line ? line.indexForX(position.x - left) : row < 0 ? 0 : text.length;
  if (clickCount === 1) return { node, start: index, end: index };
  // The caret's place is the nearest boundary, which may be just after the character that was clicked.
  const after = line !== undefined && position.x - left < line.xForIndex(index) !== line.rtl;
  const at = clamp(after ? index - 1 : index, 0, text.length - 1);
  const word = new Intl.Segmenter(undefined, { granularity: "word" }).segment(text).containing(at);
  return { node, start: word?.index ?? 0, end: (word?.index ?? 0) + (word?.segment.length ?? 0) };
}
