import { type Color, Gradient } from "../color/color.js";
import type { Corners } from "../geometry.js";
import type { DecodedImage } from "../host/platform.js";
import type { TextLine } from "../text/text-system.js";
import { DisplayList } from "./display-list.js";
import { faded } from "./groups.js";
import type { Border, BoxShadow, Painter } from "./painter.js";
import { type Path, type Stroke, strokeReach } from "./path.js";
import { Box, blurReach, dashLength, Kind, type Primitive, TURN_STEPS } from "./primitive.js";
import { snap, snapEdges, snapOutwards, snapSize, snapThickness } from "./snap.js";
import type { SvgImage } from "./svg-image.js";

/** How far glyphs may reach beyond their baseline and their line's ends, in font sizes. */
const GLYPH_REACH = 2;
/** Up to this size in device pixels, turning a drawing in steps moves no part of it by more than about a pixel. */
const LARGEST_STEPPED_ICON = 64;

/** Turns a painter's calls into primitives: snapped to device pixels, and without those that cannot show. */
export class Scene extends DisplayList implements Painter {
  private readonly box = new Box();

  quad(
    x: number,
    y: number,
    width: number,
    height: number,
    fill: Color | undefined,
    radii?: Corners,
    border?: Border,
  ): void {
    const { box } = this;
    snapEdges(box, x + this.offsetX, y + this.offsetY, width, height, this.scale);
    if (!this.showsRect(box)) return;
    box.setRadii(radii, this.scale);
    if (fill instanceof Gradient) this.addBox(Kind.Fill, this.fade(fill)).gradient = fill;
    else if (fill !== undefined) {
      const color = this.fade(fill);
      if (!box.isRounded) this.addRect(box.left, box.top, box.right, box.bottom, color);
      else if (!isClear(color)) this.addBox(Kind.Fill, color);
    }
    if (border !== undefined) this.addBorder(border);
  }

  shadow(x: number, y: number, width: number, height: number, shadow: BoxShadow, radii?: Corners): void {
    const { box, area, scale } = this;
    const color = this.fade(shadow.color);
    const sigma = shadow.blur > 0 ? Math.round(shadow.blur * scale * 2) / 4 : 0;
    const spread = Math.sign(shadow.spread) * snapThickness(Math.abs(shadow.spread), scale);
    const dx = Math.sign(shadow.x) * snapThickness(Math.abs(shadow.x), scale);
    const dy = Math.sign(shadow.y) * snapThickness(Math.abs(shadow.y), scale);
    snapEdges(box, x + this.offsetX, y + this.offsetY, width, height, scale);
    area.set(box.left + dx - spread, box.top + dy - spread, box.right + dx + spread, box.bottom + dy + spread);
    if (isClear(color) || area.left >= area.right || area.top >= area.bottom) return;
    const reach = blurReach(sigma);
    if (!this.shows(area.left - reach, area.top - reach, area.right + reach, area.bottom + reach)) return;
    box.setRadii(radii, scale);
    const primitive = this.addBox(Kind.Shadow, color);
    const { caster } = primitive;
    primitive.sigma = sigma;
    primitive.ink.set(area.left - reach, area.top - reach, area.right + reach, area.bottom + reach);
    caster.set(area.left, area.top, area.right, area.bottom);
    caster.topLeft = spreadRadius(box.topLeft, spread);
    caster.topRight = spreadRadius(box.topRight, spread);
    caster.bottomRight = spreadRadius(box.bottomRight, spread);
    caster.bottomLeft = spreadRadius(box.bottomLeft, spread);
    caster.setRadii(caster, 1);
  }

  textLine(line: TextLine, x: number, y: number, color: Color): void {
    const { scale } = this;
    const { runs } = line;
    const start = (x + this.offsetX) * scale;
    const left = snap(x + this.offsetX - 0.5 / scale, scale);
    const right = snap(x + this.offsetX + line.width, scale);
    const baseline = snap(y + this.offsetY + line.baseline, scale);
    for (let ix = 0; ix < runs.length; ix++) {
      const run = runs[ix];
      const fontSize = run.fontSize * this.fontScale;
      const reach = Math.ceil(fontSize * GLYPH_REACH) | 0;
      const argb = this.fade(run.color ?? color);
      if (isClear(argb) || !this.shows(left - reach, baseline - reach, right + reach, baseline + reach)) continue;
      const primitive = this.add(Kind.Glyphs, argb);
      primitive.ink.set(left - reach, baseline - reach, right + reach, baseline + reach);
      primitive.originX = start;
      primitive.originY = baseline;
      primitive.scale = scale;
      primitive.fontSize = fontSize;
      primitive.run = run;
    }
  }

  image(image: DecodedImage, x: number, y: number, width: number, height: number): void {
    const { box } = this;
    image.changed?.track();
    snapEdges(box, x + this.offsetX, y + this.offsetY, width, height, this.scale);
    if (!this.showsRect(box)) return;
    box.setRadii(undefined, 1);
    this.addBox(Kind.Image, 0).image = image;
  }

  svg(svg: SvgImage, x: number, y: number, width: number, height: number, color: Color, turns = 0): void {
    const { box, area } = this;
    snapSize(box, x + this.offsetX, y + this.offsetY, width, height, this.scale);
    const across = box.right - box.left;
    const down = box.bottom - box.top;
    if (!(across > 0 && down > 0)) return;
    const exactAngle = turns - Math.floor(turns) || 0;
    const isSmall = Math.max(across, down) <= LARGEST_STEPPED_ICON;
    const angle = isSmall ? (Math.round(exactAngle * TURN_STEPS) % TURN_STEPS) / TURN_STEPS : exactAngle;
    const staysInBox = (angle * (across === down ? 4 : 2)) % 1 === 0;
    const diagonal = staysInBox ? 0 : Math.hypot(across, down);
    const reachX = Math.max(0, Math.ceil((diagonal - across) / 2));
    const reachY = Math.max(0, Math.ceil((diagonal - down) / 2));
    area.set(box.left - reachX, box.top - reachY, box.right + reachX, box.bottom + reachY);
    if (!this.showsRect(area)) return;
    box.setRadii(undefined, 1);
    const primitive = this.addBox(Kind.Svg, svg.isMonochrome ? this.fade(color) : color.argb);
    primitive.ink.copyRect(area);
    primitive.svg = svg;
    primitive.turns = angle;
  }

  fillPath(path: Path, fill: Color): void {
    this.addPath(Kind.FillPath, path, fill, 0, undefined);
  }

  strokePath(path: Path, color: Color, stroke?: Stroke): void {
    const reach = strokeReach(stroke);
    if (reach > 0) this.addPath(Kind.StrokePath, path, color, reach, stroke);
  }

  private addPath(kind: Kind, path: Path, color: Color, strokeMargin: number, stroke: Stroke | undefined): void {
    const { area } = this;
    const { x, y, width, height } = path.bounds;
    // Anti-aliasing may touch one more pixel.
    const reach = strokeMargin + 1 / this.scale;
    snapOutwards(
      area,
      x + this.offsetX - reach,
      y + this.offsetY - reach,
      width + 2 * reach,
      height + 2 * reach,
      this.scale,
    );
    if (path.commands.length === 0 || !this.showsRect(area)) return;
    const primitive = this.add(kind, this.fade(color));
    primitive.ink.copyRect(area);
    primitive.originX = this.offsetX * this.scale;
    primitive.originY = this.offsetY * this.scale;
    primitive.scale = this.scale;
    primitive.path = path;
    primitive.stroke = stroke;
    primitive.gradient = color instanceof Gradient ? color : undefined;
  }

  /** Adds a border to {@link box}. A square one becomes rectangles, which overlap nothing inside it. */
  private addBorder(border: Border): void {
    const { scale, box } = this;
    const color = this.fade(border.color);
    const top = Math.min(snapThickness(border.widths.top, scale), box.bottom - box.top);
    const bottom = Math.min(snapThickness(border.widths.bottom, scale), box.bottom - box.top - top);
    const left = Math.min(snapThickness(border.widths.left, scale), box.right - box.left);
    const right = Math.min(snapThickness(border.widths.right, scale), box.right - box.left - left);
    if (isClear(color) || top + right + bottom + left === 0) return;
    if (box.isRounded) {
      const primitive = this.addBox(Kind.Border, color);
      primitive.widths.set(left, top, right, bottom);
      primitive.dashed = border.dashed === true;
    } else if (border.dashed) {
      this.addDashes(true, box.top, top, 0, 0, color);
      this.addDashes(true, box.bottom - bottom, bottom, 0, 0, color);
      this.addDashes(false, box.left, left, top, bottom, color);
      this.addDashes(false, box.right - right, right, top, bottom, color);
    } else {
      if (top > 0) this.addRect(box.left, box.top, box.right, box.top + top, color);
      if (bottom > 0) this.addRect(box.left, box.bottom - bottom, box.right, box.bottom, color);
      if (left > 0) this.addRect(box.left, box.top + top, box.left + left, box.bottom - bottom, color);
      if (right > 0) this.addRect(box.right - right, box.top + top, box.right, box.bottom - bottom, color);
    }
  }

  /** Dashes one side of {@link box} from corner to corner, but for the ends that other sides have painted. */
  private addDashes(horizontal: boolean, at: number, width: number, head: number, tail: number, color: number): void {
    if (width === 0) return;
    const { box, visible } = this;
    const start = horizontal ? box.left : box.top;
    const end = horizontal ? box.right : box.bottom;
    const dash = dashLength(width);
    const gaps = Math.floor((end - start - dash) / (1.75 * dash));
    const length = gaps > 0 ? dash : end - start;
    const period = gaps > 0 ? (end - start - dash) / gaps : length;
    const first = Math.max(0, Math.floor(((horizontal ? visible.left : visible.top) - start) / period));
    const last = Math.min(Math.max(0, gaps), ((horizontal ? visible.right : visible.bottom) - start) / period);
    for (let ix = first; ix <= last; ix++) {
      const position = start + Math.round(ix * period);
      const from = Math.max(position, start + head);
      const to = Math.min(position + length, end - tail);
      if (horizontal) this.addRect(from, at, to, at + width, color);
      else this.addRect(at, from, at + width, to, color);
    }
  }

  private addRect(left: number, top: number, right: number, bottom: number, color: number): void {
    if (isClear(color) || !this.shows(left, top, right, bottom)) return;
    const primitive = this.add(Kind.Fill, color);
    primitive.box.set(left, top, right, bottom);
    primitive.box.setRadii(undefined, 1);
    primitive.ink.set(left, top, right, bottom);
  }

  private addBox(kind: Kind, color: number): Primitive {
    const { box } = this;
    const primitive = this.add(kind, color);
    primitive.box.copy(box);
    primitive.ink.copyRect(box);
    return primitive;
  }

  private fade({ argb }: Color): number {
    if (argb === undefined) throw new TypeError("A painter takes a Color: convert a CSS string with color()");
    return this.opacity >= 1 ? argb : faded(argb, this.opacity);
  }
}

function isClear(argb: number): boolean {
  return argb >>> 24 === 0;
}

/** As in CSS, a square corner stays square however far its shadow spreads. */
function spreadRadius(radius: number, spread: number): number {
  return radius > 0 ? radius + spread : 0;
}
