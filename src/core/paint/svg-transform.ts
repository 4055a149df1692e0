import { type Matrix, multiply } from "./matrix.js";
import { parseNumbers } from "./svg-path-data.js";

/** Reads a `transform` attribute, and applies it inside `outer`. */
export function parseTransform(text: string, outer: Matrix | undefined): Matrix | undefined {
  let result = outer;
  const rest = text.replace(/([a-z]+)\s*\(([^()]*)\)/gi, (call, name: string, list: string) => {
    const step = transformFor(name, parseNumbers(list.replace(/px|deg/g, "")));
    if (step === undefined) throw new Error(`the transform ${call} is not valid`);
    result = result === undefined ? step : multiply(result, step);
    return "";
  });
  if (!/^[\s,]*$|^none$/.test(rest)) throw new Error(`transform="${text}" is not valid`);
  return result;
}

function transformFor(name: string, values: readonly number[]): Matrix | undefined {
  const [first, second, third] = values;
  const radians = (first * Math.PI) / 180;
  switch (`${name}/${values.length}`) {
    case "matrix/6":
      return [first, second, third, values[3], values[4], values[5]];
    case "translate/1":
    case "translate/2":
      return [1, 0, 0, 1, first, second ?? 0];
    case "scale/1":
    case "scale/2":
      return [first, 0, 0, second ?? first, 0, 0];
    case "rotate/1":
    case "rotate/3": {
      const [cos, sin, x, y] = [Math.cos(radians), Math.sin(radians), second ?? 0, third ?? 0];
      return [cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos];
    }
    case "skewX/1":
      return [1, 0, Math.tan(radians), 1, 0, 0];
    case "skewY/1":
      return [1, Math.tan(radians), 0, 1, 0, 0];
    default:
      return undefined;
  }
}
