import { Color } from "../color/color.js";
import type { BoxShadow } from "../paint/painter.js";
import { checkLength, type Length } from "./length.js";
import { borderSetter, keywordSetter, lengthSetter, radiusSetter } from "./setters.js";
import type { Setter, Style, StyleOps } from "./style.js";

// The Tailwind-style methods that take no argument, as tables. Both their types and their code come from here.

const STEPS = [
  "0",
  "0p5",
  "1",
  "1p5",
  "2",
  "2p5",
  "3",
  "3p5",
  "4",
  "5",
  "6",
  "7",
  "8",
  "9",
  "10",
  "11",
  "12",
  "14",
  "16",
  "20",
  "24",
  "28",
  "32",
  "36",
  "40",
  "44",
  "48",
  "52",
  "56",
  "60",
  "64",
  "72",
  "80",
  "96",
  "112",
  "128",
] as const;
const FRACTIONS = ["1_2", "1_3", "2_3", "1_4", "2_4", "3_4", "1_5", "2_5", "3_5", "4_5", "1_6", "5_6", "1_12"] as const;

const SIZES = {
  w: ["width"],
  h: ["height"],
  size: ["width", "height"],
  minW: ["minWidth"],
  minH: ["minHeight"],
  minSize: ["minWidth", "minHeight"],
  maxW: ["maxWidth"],
  maxH: ["maxHeight"],
  maxSize: ["maxWidth", "maxHeight"],
  flexBasis: ["basis"],
} as const;

const OFFSETS = {
  m: ["marginTop", "marginRight", "marginBottom", "marginLeft"],
  mx: ["marginLeft", "marginRight"],
  my: ["marginTop", "marginBottom"],
  mt: ["marginTop"],
  mr: ["marginRight"],
  mb: ["marginBottom"],
  ml: ["marginLeft"],
  inset: ["top", "right", "bottom", "left"],
  top: ["top"],
  right: ["right"],
  bottom: ["bottom"],
  left: ["left"],
} as const;

const SPACES = {
  p: ["paddingTop", "paddingRight", "paddingBottom", "paddingLeft"],
  px: ["paddingLeft", "paddingRight"],
  py: ["paddingTop", "paddingBottom"],
  pt: ["paddingTop"],
  pr: ["paddingRight"],
  pb: ["paddingBottom"],
  pl: ["paddingLeft"],
  gap: ["rowGap", "columnGap"],
  gapX: ["columnGap"],
  gapY: ["rowGap"],
} as const;

const BORDERS = {
  border: ["borderTop", "borderRight", "borderBottom", "borderLeft"],
  borderX: ["borderLeft", "borderRight"],
  borderY: ["borderTop", "borderBottom"],
  borderT: ["borderTop"],
  borderR: ["borderRight"],
  borderB: ["borderBottom"],
  borderL: ["borderLeft"],
} as const;
const BORDER_WIDTHS = [0, 1, 2, 3, 4, 5, 6, 8] as const;

const ROUNDED = {
  rounded: ["topLeft", "topRight", "bottomRight", "bottomLeft"],
  roundedT: ["topLeft", "topRight"],
  roundedR: ["topRight", "bottomRight"],
  roundedB: ["bottomRight", "bottomLeft"],
  roundedL: ["topLeft", "bottomLeft"],
  roundedTl: ["topLeft"],
  roundedTr: ["topRight"],
  roundedBr: ["bottomRight"],
  roundedBl: ["bottomLeft"],
} as const;
const RADII_IN_REMS = { None: 0, Xs: 0.125, Sm: 0.25, Md: 0.375, Lg: 0.5, Xl: 0.75, "2xl": 1, "3xl": 1.5, Full: 625 };

/** A font size and its line height, in rems. */
const TEXT_SIZES = {
  Xs: [0.75, 1],
  Sm: [0.875, 1.25],
  Base: [1, 1.5],
  Lg: [1.125, 1.75],
  Xl: [1.25, 1.75],
  "2xl": [1.5, 2],
  "3xl": [1.875, 2.25],
  "4xl": [2.25, 2.5],
  "5xl": [3, 3],
} as const;

const WEIGHTS = ["Thin", "Extralight", "Light", "Normal", "Medium", "Semibold", "Bold", "Extrabold", "Black"] as const;

/** Each layer is its offset down, blur, spread and alpha. */
const SHADOWS = {
  None: [],
  "2xs": [[1, 0, 0, 0.05]],
  Xs: [[1, 2, 0, 0.05]],
  Sm: [
    [1, 3, 0, 0.1],
    [1, 2, -1, 0.1],
  ],
  Md: [
    [4, 6, -1, 0.1],
    [2, 4, -2, 0.1],
  ],
  Lg: [
    [10, 15, -3, 0.1],
    [4, 6, -4, 0.1],
  ],
  Xl: [
    [20, 25, -5, 0.1],
    [8, 10, -6, 0.1],
  ],
  "2xl": [[25, 50, -12, 0.25]],
} as const;

const CURSORS = [
  "Default",
  "Pointer",
  "Text",
  "Move",
  "Help",
  "Wait",
  "Progress",
  "NotAllowed",
  "ContextMenu",
  "Crosshair",
  "Cell",
  "VerticalText",
  "Alias",
  "Copy",
  "NoDrop",
  "Grab",
  "Grabbing",
  "ColResize",
  "RowResize",
  "EwResize",
  "NsResize",
  "NeswResize",
  "NwseResize",
  "NResize",
  "EResize",
  "SResize",
  "WResize",
  "ZoomIn",
  "ZoomOut",
  "None",
] as const;

const KEYWORDS = {
  block: { display: "block" },
  flex: { display: "flex" },
  grid: { display: "grid" },
  hidden: { display: "none" },
  flexRow: { display: "flex", direction: "row" },
  flexCol: { display: "flex", direction: "column" },
  flexRowReverse: { display: "flex", direction: "row-reverse" },
  flexColReverse: { display: "flex", direction: "column-reverse" },
  flexWrap: { wrap: "wrap" },
  flexWrapReverse: { wrap: "wrap-reverse" },
  flexNowrap: { wrap: "nowrap" },
  flex1: { grow: 1, shrink: 1, basis: "0%" },
  flexAuto: { grow: 1, shrink: 1, basis: undefined },
  flexInitial: { grow: 0, shrink: 1, basis: undefined },
  flexNone: { grow: 0, shrink: 0, basis: undefined },
  flexGrow0: { grow: 0 },
  flexShrink0: { shrink: 0 },
  itemsStart: { alignItems: "start" },
  itemsCenter: { alignItems: "center" },
  itemsEnd: { alignItems: "end" },
  itemsStretch: { alignItems: "stretch" },
  itemsBaseline: { alignItems: "baseline" },
  selfAuto: { alignSelf: undefined },
  selfStart: { alignSelf: "start" },
  selfCenter: { alignSelf: "center" },
  selfEnd: { alignSelf: "end" },
  selfStretch: { alignSelf: "stretch" },
  selfBaseline: { alignSelf: "baseline" },
  justifyStart: { justify: "start", packsColumns: true },
  justifyCenter: { justify: "center" },
  justifyEnd: { justify: "end" },
  justifyBetween: { justify: "between" },
  justifyAround: { justify: "around" },
  justifyEvenly: { justify: "evenly" },
  contentStart: { alignContent: "start" },
  contentCenter: { alignContent: "center" },
  contentEnd: { alignContent: "end" },
  contentBetween: { alignContent: "between" },
  contentAround: { alignContent: "around" },
  contentEvenly: { alignContent: "evenly" },
  contentStretch: { alignContent: "stretch" },
  justifyItemsStart: { justifyItems: "start" },
  justifyItemsCenter: { justifyItems: "center" },
  justifyItemsEnd: { justifyItems: "end" },
  justifyItemsStretch: { justifyItems: "stretch" },
  justifySelfAuto: { justifySelf: undefined },
  justifySelfStart: { justifySelf: "start" },
  justifySelfCenter: { justifySelf: "center" },
  justifySelfEnd: { justifySelf: "end" },
  justifySelfStretch: { justifySelf: "stretch" },
  colSpanFull: { columnStart: 1, columnEnd: -1, columnSpan: 1 },
  colStartAuto: { columnStart: undefined },
  colEndAuto: { columnEnd: undefined },
  rowSpanFull: { rowStart: 1, rowEnd: -1, rowSpan: 1 },
  rowStartAuto: { rowStart: undefined },
  rowEndAuto: { rowEnd: undefined },
  wFit: { width: undefined, contentWidth: "fit" },
  wMin: { width: undefined, contentWidth: "min" },
  wMax: { width: undefined, contentWidth: "max" },
  aspectSquare: { aspectRatio: 1 },
  relative: { absolute: false, sticky: false },
  absolute: { absolute: true, sticky: false },
  sticky: { absolute: false, sticky: true },
  overflowVisible: { overflowX: "visible", overflowY: "visible" },
  overflowHidden: { overflowX: "hidden", overflowY: "hidden" },
  overflowXHidden: { overflowX: "hidden" },
  overflowYHidden: { overflowY: "hidden" },
  overflowScroll: { overflowX: "scroll", overflowY: "scroll" },
  overflowXScroll: { overflowX: "scroll" },
  overflowYScroll: { overflowY: "scroll" },
  visible: { visible: true },
  invisible: { visible: false },
  pointerEventsNone: { pointerEvents: false },
  pointerEventsAuto: { pointerEvents: true },
  borderDashed: { borderDashed: true },
  borderSolid: { borderDashed: false },
  textStart: { textAlign: "start" },
  textLeft: { textAlign: "left" },
  textCenter: { textAlign: "center" },
  textRight: { textAlign: "right" },
  underline: { underline: true },
  lineThrough: { strikethrough: true },
  textDecorationNone: { underline: false, strikethrough: false },
  italic: { setsFont: true, italic: true },
  notItalic: { setsFont: true, italic: false },
  tabularNums: { setsFont: true, tabularNums: true },
  whitespaceNormal: { setsFont: true, textWrap: true },
  whitespaceNowrap: { setsFont: true, textWrap: false },
  textEllipsis: { setsFont: true, ellipsis: true },
  truncate: { setsFont: true, textWrap: false, ellipsis: true, overflowX: "hidden", overflowY: "hidden" },
  resetText: { setsFont: true, resetText: true },
} as const satisfies Record<string, Partial<Style>>;

type Step = (typeof STEPS)[number] | (typeof FRACTIONS)[number] | "Px" | "Full";

/** The name of each style method that takes no argument. */
export type StyleKeyword =
  | `${keyof typeof SIZES | keyof typeof OFFSETS}${Step | "Auto"}`
  | `${keyof typeof OFFSETS}Neg${Step}`
  | `${keyof typeof SPACES}${Step}`
  | `${keyof typeof BORDERS}${(typeof BORDER_WIDTHS)[number]}`
  | `${keyof typeof ROUNDED}${keyof typeof RADII_IN_REMS}`
  | `text${keyof typeof TEXT_SIZES}`
  | `font${(typeof WEIGHTS)[number]}`
  | `shadow${keyof typeof SHADOWS}`
  | `cursor${(typeof CURSORS)[number]}`
  | keyof typeof KEYWORDS;

interface HasOps {
  readonly styleOps: StyleOps;
}

/** Adds every table's methods to the prototype of `Styled`. */
export function installVocabulary(prototype: object): void {
  const methods = prototype as Record<string, unknown>;
  const constant = (name: string, setter: Setter, value: unknown): void => {
    methods[name] = function (this: HasOps): HasOps {
      this.styleOps.push(setter, value);
      return this;
    };
  };
  const family = <Keys>(
    table: Record<string, Keys>,
    makeSetter: (keys: Keys) => Setter,
    scale: Array<[string, Length | "auto"]>,
  ): void => {
    const allowAuto = scale.some(([suffix]) => suffix === "Auto");
    for (const [name, keys] of Object.entries(table)) {
      const setter = makeSetter(keys);
      methods[name] ??= function (this: HasOps, value: Length | "auto"): HasOps {
        this.styleOps.push(setter, checkLength(value, name, allowAuto));
        return this;
      };
      for (const [suffix, value] of scale) constant(name + suffix, setter, value);
    }
  };

  const rem = (value: number): Length => ({ unit: "rem", value });
  const fraction = (value: number): Length => ({ unit: "fraction", value });
  const steps = (prefix: string, sign: number): Array<[string, Length]> => [
    ...STEPS.map((step): [string, Length] => [prefix + step, rem((sign * Number(step.replace("p", "."))) / 4)]),
    ...FRACTIONS.map((step): [string, Length] => {
      const [part, whole] = step.split("_").map(Number);
      return [prefix + step, fraction((sign * part) / whole)];
    }),
    [`${prefix}Px`, sign],
    [`${prefix}Full`, fraction(sign)],
  ];
  const positive = steps("", 1);
  family<readonly (keyof Style)[]>(SIZES, lengthSetter, [...positive, ["Auto", "auto"]]);
  family<readonly (keyof Style)[]>(OFFSETS, lengthSetter, [...positive, ...steps("Neg", -1), ["Auto", "auto"]]);
  family<readonly (keyof Style)[]>(SPACES, lengthSetter, positive);
  family<readonly (keyof Style)[]>(
    BORDERS,
    borderSetter,
    BORDER_WIDTHS.map((width) => [String(width), width]),
  );
  family(
    ROUNDED,
    radiusSetter,
    Object.entries(RADII_IN_REMS).map(([suffix, value]) => [suffix, rem(value)]),
  );

  const keyword = (name: string, fields: Partial<Style>): void => constant(name, keywordSetter(fields), 0);
  for (const [name, fields] of Object.entries(KEYWORDS)) keyword(name, fields);
  for (const [name, [font, line]] of Object.entries(TEXT_SIZES)) {
    keyword(`text${name}`, { setsFont: true, fontSize: rem(font), lineHeight: fraction(line / font) });
  }
  for (const [ix, name] of WEIGHTS.entries()) keyword(`font${name}`, { setsFont: true, fontWeight: (ix + 1) * 100 });
  for (const name of CURSORS) keyword(`cursor${name}`, { cursor: name.replace(/\B[A-Z]/g, "-$&").toLowerCase() });
  for (const [name, layers] of Object.entries<readonly (readonly number[])[]>(SHADOWS)) {
    const shadows = layers.map(
      ([y, blur, spread, a]): BoxShadow => ({ color: new Color(0, 0, 0, a), x: 0, y, blur, spread }),
    );
    keyword(`shadow${name}`, { shadows: shadows.length > 0 ? shadows : undefined });
  }
}
