import { type Path, PathBuilder } from "./path.js";
import { parseNumbers, parsePathData } from "./svg-path-data.js";

/** An element's attributes by name. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

const QUARTER_TURN = Math.PI / 2;

/** Reads a plain number or a length in `px`. */
export function parseLength(name: string, value: string | number): number {
  const length = typeof value === "number" ? value : Number(value.replace(/px\s*$/, "").trim() || NaN);
  if (!Number.isFinite(length)) throw new Error(`${name}="${value}" is not a number or a length in px`);
  return length;
}

/** The outline of a shape element. Throws for any other element. */
export function outlineOf(tag: string, attributes: Attributes): Path {
  const length = (name: string, fallback: string | number = 0): number =>
    parseLength(name, attributes[name] ?? fallback);
  const builder = new PathBuilder();
  switch (tag) {
    case "path":
      return parsePathData(String(attributes.d ?? ""));
    case "line":
      return builder.moveTo(length("x1"), length("y1")).lineTo(length("x2"), length("y2")).build();
    case "circle":
    case "ellipse": {
      const [x, y] = [length("cx"), length("cy")];
      const rx = tag === "circle" ? length("r") : length("rx", attributes.ry);
      const ry = tag === "circle" ? rx : length("ry", rx);
      if (rx <= 0 || ry <= 0) return builder.build();
      builder.moveTo(x + rx, y).ellipseArc(x, y, rx, ry, 0, 0, 4 * QUARTER_TURN);
      return builder.close().build();
    }
    case "rect": {
      const [x, y, width, height] = [length("x"), length("y"), length("width"), length("height")];
      if (width <= 0 || height <= 0) return builder.build();
      const rx = Math.min(length("rx", attributes.ry), width / 2);
      const ry = Math.min(length("ry", attributes.rx), height / 2);
      if (rx <= 0 || ry <= 0) return builder.rect(x, y, width, height).build();
      const [left, top, right, bottom] = [x + rx, y + ry, x + width - rx, y + height - ry];
      builder.moveTo(left, y);
      builder.lineTo(right, y).ellipseArc(right, top, rx, ry, 0, -QUARTER_TURN, QUARTER_TURN);
      builder.lineTo(x + width, bottom).ellipseArc(right, bottom, rx, ry, 0, 0, QUARTER_TURN);
      builder.lineTo(left, y + height).ellipseArc(left, bottom, rx, ry, 0, QUARTER_TURN, QUARTER_TURN);
      builder.lineTo(x, top).ellipseArc(left, top, rx, ry, 0, 2 * QUARTER_TURN, QUARTER_TURN);
      return builder.close().build();
    }
    case "polyline":
    case "polygon": {
      const points = parseNumbers(String(attributes.points ?? ""));
      if (points.length % 2 !== 0) throw new Error("points has an x without a y");
      for (let ix = 0; ix < points.length; ix += 2) builder.lineTo(points[ix], points[ix + 1]);
      return (tag === "polygon" ? builder.close() : builder).build();
    }
    default:
      throw new Error("this element is not supported; use g, path, circle, ellipse, rect, line, polyline or polygon");
  }
}

/** Runs `read`, and puts `context` before the message of what it throws. */
export function withContext<T>(context: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Error(`${context}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}
