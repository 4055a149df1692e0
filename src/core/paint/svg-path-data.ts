import { type Path, PathBuilder } from "./path.js";

const NUMBER = /[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;
const COMMAND = /[\s,]*([mlhvcsqtaz])/iy;
const END = /[\s,]*($)/y;

/** Reads the numbers and letters of path data and of number lists. */
class Scanner {
  private at = 0;

  constructor(private readonly text: string) {}

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match !== null) this.at = pattern.lastIndex;
    return match?.[1];
  }

  number(): number {
    const value = Number(this.take(NUMBER));
    return Number.isFinite(value) ? value : this.fail("a number");
  }

  flag(): boolean {
    return (this.take(FLAG) ?? this.fail("an arc flag, 0 or 1,")) === "1";
  }

  fail(expected: string): never {
    const rest = this.text.slice(this.at, this.at + 20).trim();
    throw new Error(`expected ${expected} at ${rest === "" ? "the end" : `"${rest}"`}`);
  }
}

/** Reads numbers that are set apart by spaces or commas. */
export function parseNumbers(text: string): number[] {
  const scanner = new Scanner(text);
  const numbers: number[] = [];
  while (scanner.take(END) === undefined) numbers.push(scanner.number());
  return numbers;
}

/** Reads the `d` attribute of a `<path>`. */
export function parsePathData(data: string): Path {
  const scanner = new Scanner(data);
  const builder = new PathBuilder();
  let command = "";
  let previous = "";
  let [x, y, startX, startY, controlX, controlY] = [0, 0, 0, 0, 0, 0];
  while (scanner.take(END) === undefined) {
    command = scanner.take(COMMAND) ?? repeatOf(command) ?? scanner.fail("a path command");
    const verb = command.toUpperCase();
    if (previous === "" && verb !== "M") throw new Error(`path data must start with M, not ${command}`);
    const [fromX, fromY] = [x, y];
    const nextX = (): number => scanner.number() + (command === verb ? 0 : fromX);
    const nextY = (): number => scanner.number() + (command === verb ? 0 : fromY);
    const mirrors = (verb === "S" && "CS".includes(previous)) || (verb === "T" && "QT".includes(previous));
    const [smoothX, smoothY] = mirrors ? [2 * x - controlX, 2 * y - controlY] : [x, y];
    if (verb === "M") {
      [x, y] = [nextX(), nextY()];
      [startX, startY] = [x, y];
      builder.moveTo(x, y);
    } else if (verb === "Z") {
      [x, y] = [startX, startY];
      builder.close();
    } else if (verb === "C" || verb === "S") {
      const [x1, y1] = verb === "C" ? [nextX(), nextY()] : [smoothX, smoothY];
      [controlX, controlY, x, y] = [nextX(), nextY(), nextX(), nextY()];
      builder.cubicTo(x1, y1, controlX, controlY, x, y);
    } else if (verb === "Q" || verb === "T") {
      [controlX, controlY] = verb === "Q" ? [nextX(), nextY()] : [smoothX, smoothY];
      [x, y] = [nextX(), nextY()];
      builder.quadTo(controlX, controlY, x, y);
    } else if (verb === "A") {
      const [rx, ry, degrees] = [Math.abs(scanner.number()), Math.abs(scanner.number()), scanner.number()];
      const [large, clockwise] = [scanner.flag(), scanner.flag()];
      [x, y] = [nextX(), nextY()];
      addArc(builder, { fromX, fromY, x, y, rx, ry, tilt: (degrees * Math.PI) / 180, large, clockwise });
    } else {
      if (verb !== "V") x = nextX();
      if (verb !== "H") y = nextY();
      builder.lineTo(x, y);
    }
    previous = verb;
  }
  return builder.build();
}

/** The command that further numbers belong to when no letter comes before them. */
function repeatOf(command: string): string | undefined {
  if (command === "" || command === "z" || command === "Z") return undefined;
  return command === "M" ? "L" : command === "m" ? "l" : command;
}

interface Arc {
  readonly fromX: number;
  readonly fromY: number;
  readonly x: number;
  readonly y: number;
  readonly rx: number;
  readonly ry: number;
  readonly tilt: number;
  readonly large: boolean;
  readonly clockwise: boolean;
}

/** Finds the arc's centre in the space where its ellipse is the unit circle. */
function addArc(builder: PathBuilder, { fromX, fromY, x, y, rx, ry, tilt, large, clockwise }: Arc): void {
  if (x === fromX && y === fromY) return;
  if (rx === 0 || ry === 0) {
    builder.lineTo(x, y);
    return;
  }
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const chordU = ((x - fromX) * cos + (y - fromY) * sin) / rx;
  const chordV = ((y - fromY) * cos - (x - fromX) * sin) / ry;
  const halfChord = Math.hypot(chordU, chordV) / 2;
  // Radii too small to span the chord grow until they do.
  const growth = Math.max(1, halfChord);
  const shortSweep = 2 * Math.asin(halfChord / growth);
  const sweep = (large ? 2 * Math.PI - shortSweep : shortSweep) * (clockwise ? 1 : -1);
  // The tangent at the arc's middle is parallel to the chord.
  const start = Math.atan2(chordV, chordU) - (Math.sign(sweep) * Math.PI) / 2 - sweep / 2;
  const u = rx * growth * Math.cos(start);
  const v = ry * growth * Math.sin(start);
  const [centreX, centreY] = [fromX - (u * cos - v * sin), fromY - (u * sin + v * cos)];
  builder.ellipseArc(centreX, centreY, rx * growth, ry * growth, tilt, start, sweep);
}
