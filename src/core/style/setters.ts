import { Corners } from "../geometry.js";
import { affectsLayout } from "./fields.js";
import { parseTemplate } from "./grid-template.js";
import { type Length, resolveLength, toPixels } from "./length.js";
import type { Setter, Style } from "./style.js";

type Fields = Record<string, unknown>;

let lastSerial = 0;

/** Stores the value as it is. */
export function fieldSetter(key: keyof Style): Setter {
  return {
    serial: ++lastSerial,
    affectsLayout: affectsLayout(key),
    apply(style: Style, value: unknown): void {
      (style as unknown as Fields)[key] = value;
    },
  };
}

/** Stores a value that text inherits and that changes how it is shaped. */
export function fontSetter(key: keyof Style): Setter {
  return {
    serial: ++lastSerial,
    affectsLayout: true,
    apply(style: Style, value: unknown): void {
      (style as unknown as Fields)[key] = value;
      style.setsFont = true;
    },
  };
}

export function lengthSetter(keys: readonly (keyof Style)[]): Setter {
  // For a size or an inset, "auto" is the same as not set; a margin keeps it.
  const keepsAuto = keys[0].startsWith("margin");
  const setsWidth = keys.includes("width");
  return {
    serial: ++lastSerial,
    affectsLayout: keys.some(affectsLayout),
    apply(style: Style, value: Length | "auto", rem: number): void {
      const resolved = value === "auto" && !keepsAuto ? undefined : resolveLength(value, rem);
      for (const key of keys) (style as unknown as Fields)[key] = resolved;
      if (setsWidth) style.contentWidth = undefined;
    },
  };
}

export function borderSetter(keys: readonly (keyof Style)[]): Setter {
  return {
    serial: ++lastSerial,
    affectsLayout: true,
    apply(style: Style, value: Length, rem: number): void {
      for (const key of keys) (style as unknown as Fields)[key] = Math.max(0, toPixels(value, rem, 0));
    },
  };
}

/** Makes the box a grid, and stores a template that `call` has checked. */
export function templateSetter(key: "gridColumns" | "gridRows", call: string): Setter {
  return {
    serial: ++lastSerial,
    affectsLayout: true,
    apply(style: Style, css: string, rem: number): void {
      style.display = "grid";
      style[key] = parseTemplate(css, rem, call);
    },
  };
}

/** A span goes with one line. Where both are set it replaces them, so that the later call wins. */
export function spanSetter(axis: "column" | "row"): Setter {
  const [start, end] = [`${axis}Start`, `${axis}End`] as const;
  return {
    serial: ++lastSerial,
    affectsLayout: true,
    apply(style: Style, span: number): void {
      if (style[start] !== undefined && style[end] !== undefined) style[start] = style[end] = undefined;
      style[`${axis}Span`] = span;
    },
  };
}

const FULL_RADIUS = 9999;

export function radiusSetter(corners: readonly (keyof Corners)[]): Setter {
  return {
    serial: ++lastSerial,
    affectsLayout: false,
    apply(style: Style, value: Length, rem: number): void {
      const radius = Math.max(0, toPixels(value, rem, FULL_RADIUS));
      const radii = { ...(style.radii ?? Corners.all(0)) };
      for (const corner of corners) radii[corner] = radius;
      style.radii = radii.topLeft + radii.topRight + radii.bottomRight + radii.bottomLeft > 0 ? radii : undefined;
    },
  };
}

/** Stores several fixed fields, and takes no value. */
export function keywordSetter(fields: Partial<Style>): Setter {
  return {
    serial: ++lastSerial,
    affectsLayout: true,
    apply(style: Style): void {
      Object.assign(style, fields);
    },
  };
}
