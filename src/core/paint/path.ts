import type { Bounds } from "../geometry.js";

/** How a path's outline is drawn. */
export interface Stroke {
  /** 1 by default. */
  readonly width?: number;
  /** "butt" by default. */
  readonly cap?: "butt" | "round" | "square";
  /** "miter" by default. */
  readonly join?: "miter" | "round" | "bevel";
  /** Lengths that are drawn and left out in turn. */
  readonly dash?: readonly number[];
}

/** How far, in half stroke widths, a mitred corner may reach before it is bevelled. */
export const MITER_LIMIT = 4;

// These are Skia's own numbers, so that a path crosses into wasm as it is.
const MOVE = 0;
const LINE = 1;
const QUAD = 2;
const CUBIC = 4;
const CLOSE = 5;

const FULL_TURN = 2 * Math.PI;

/** An immutable outline, made by a {@link PathBuilder}. It needs no freeing. */
export class Path {
  /** @internal Each verb, followed by its coordinates. */
  readonly commands: readonly number[];
  /** Holds every point, the control points of curves included. */
  readonly bounds: Bounds;

  /** @internal */
  constructor(commands: readonly number[], bounds: Bounds) {
    this.commands = commands;
    this.bounds = bounds;
  }
}

/** Builds a {@link Path}. A line or curve with no point before it starts at its own first point. */
export class PathBuilder {
  private readonly commands: number[] = [];
  private isOpen = false;
  private left = Infinity;
  private top = Infinity;
  private right = -Infinity;
  private bottom = -Infinity;

  /** Starts a new contour. */
  moveTo(x: number, y: number): this {
    requireFinite("moveTo", x, y);
    return this.verb(MOVE).point(x, y);
  }

  /** Adds a straight line. */
  lineTo(x: number, y: number): this {
    requireFinite("lineTo", x, y);
    return this.verb(this.commands.length === 0 ? MOVE : LINE).point(x, y);
  }

  /** Adds a quadratic curve. */
  quadTo(controlX: number, controlY: number, x: number, y: number): this {
    requireFinite("quadTo", controlX, controlY, x, y);
    if (this.commands.length === 0) this.moveTo(controlX, controlY);
    return this.verb(QUAD).point(controlX, controlY).point(x, y);
  }

  /** Adds a cubic curve with the control points `x1, y1` and `x2, y2`. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    requireFinite("cubicTo", x1, y1, x2, y2, x, y);
    if (this.commands.length === 0) this.moveTo(x1, y1);
    return this.verb(CUBIC).point(x1, y1).point(x2, y2).point(x, y);
  }

  /**
   * Adds an arc about `x, y`, joined to an open contour by a line. As on a 2D canvas, angles are in radians and run
   * clockwise from three o'clock.
   */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, counterclockwise = false): this {
    requireFinite("arc", x, y, radius, startAngle, endAngle);
    requireRadius("arc", radius);
    const direction = counterclockwise ? -1 : 1;
    const span = (endAngle - startAngle) * direction;
    const sweep = span >= FULL_TURN ? FULL_TURN : ((span % FULL_TURN) + FULL_TURN) % FULL_TURN;
    this.verb(this.isOpen ? LINE : MOVE).point(x + radius * Math.cos(startAngle), y + radius * Math.sin(startAngle));
    return this.ellipseArc(x, y, radius, radius, 0, startAngle, sweep * direction);
  }

  /** Adds a rectangle as a closed contour. */
  rect(x: number, y: number, width: number, height: number): this {
    requireFinite("rect", x, y, width, height);
    const right = x + width;
    const bottom = y + height;
    return this.moveTo(x, y).lineTo(right, y).lineTo(right, bottom).lineTo(x, bottom).close();
  }

  /** Adds a circle about `x, y` as a closed contour. */
  circle(x: number, y: number, radius: number): this {
    requireFinite("circle", x, y, radius);
    requireRadius("circle", radius);
    this.moveTo(x + radius, y);
    return this.ellipseArc(x, y, radius, radius, 0, 0, FULL_TURN).close();
  }

  /** Joins the contour's end to its start. */
  close(): this {
    return this.isOpen ? this.verb(CLOSE) : this;
  }

  /** The path so far. The builder can go on. */
  build(): Path {
    if (this.commands.length === 0) return new Path([], { x: 0, y: 0, width: 0, height: 0 });
    const bounds = { x: this.left, y: this.top, width: this.right - this.left, height: this.bottom - this.top };
    return new Path(this.commands.slice(), bounds);
  }

  /** @internal Goes on along an ellipse that is turned by `tilt`, from the current point, which lies at `start`. */
  ellipseArc(x: number, y: number, rx: number, ry: number, tilt: number, start: number, sweep: number): this {
    const pieces = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9);
    const step = sweep / pieces;
    const handle = (4 / 3) * Math.tan(step / 4);
    const cos = Math.cos(tilt);
    const sin = Math.sin(tilt);
    const alongTangent = (angle: number, distance: number): void => {
      const u = rx * (Math.cos(angle) - distance * Math.sin(angle));
      const v = ry * (Math.sin(angle) + distance * Math.cos(angle));
      this.point(x + u * cos - v * sin, y + u * sin + v * cos);
    };
    for (let piece = 0; piece < pieces; piece++) {
      const from = start + piece * step;
      this.verb(CUBIC);
      alongTangent(from, handle);
      alongTangent(from + step, -handle);
      alongTangent(from + step, 0);
    }
    return this;
  }

  private verb(verb: number): this {
    this.commands.push(verb);
    this.isOpen = verb !== CLOSE;
    return this;
  }

  private point(x: number, y: number): this {
    this.commands.push(x, y);
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x);
    this.bottom = Math.max(this.bottom, y);
    return this;
  }
}

/** How far a stroke may reach beyond its path's bounds. Throws if the stroke cannot be drawn. */
export function strokeReach(stroke: Stroke | undefined): number {
  const width = stroke?.width ?? 1;
  if (!isLength(width)) throw new RangeError(`strokePath: the width must be 0 or more, but is ${width}.`);
  if (stroke?.dash?.every(isLength) === false) {
    throw new RangeError(`strokePath: dash lengths must be 0 or more, but are ${stroke.dash.join(", ")}.`);
  }
  return (width / 2) * ((stroke?.join ?? "miter") === "miter" ? MITER_LIMIT : Math.SQRT2);
}

function isLength(value: number): boolean {
  return Number.isFinite(value) && value >= 0;
}

function requireFinite(call: string, ...values: number[]): void {
  if (values.every(Number.isFinite)) return;
  throw new RangeError(
    `PathBuilder.${call}(${values.map(String).join(", ")}): every argument must be a finite number.`,
  );
}

function requireRadius(call: string, radius: number): void {
  if (radius < 0) throw new RangeError(`PathBuilder.${call}: the radius must be 0 or more, but is ${radius}.`);
}
