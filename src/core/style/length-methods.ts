import type { Length } from "./length.js";

/** The style methods that take a length. They are declared as methods so that components can override them. */
export interface LengthMethods {
  /** Width. */
  w(length: Length | "auto"): this;
  /** Height. */
  h(length: Length | "auto"): this;
  /** Least width. */
  minW(length: Length | "auto"): this;
  /** Least height. */
  minH(length: Length | "auto"): this;
  /** Least width and height. */
  minSize(length: Length | "auto"): this;
  /** Greatest width. */
  maxW(length: Length | "auto"): this;
  /** Greatest height. */
  maxH(length: Length | "auto"): this;
  /** Greatest width and height. */
  maxSize(length: Length | "auto"): this;
  /** The size from which a flex item grows or shrinks. */
  flexBasis(length: Length | "auto"): this;
  /** Margin. */
  m(length: Length | "auto"): this;
  /** Left and right margins. */
  mx(length: Length | "auto"): this;
  /** Top and bottom margins. */
  my(length: Length | "auto"): this;
  /** Top margin. */
  mt(length: Length | "auto"): this;
  /** Right margin. */
  mr(length: Length | "auto"): this;
  /** Bottom margin. */
  mb(length: Length | "auto"): this;
  /** Left margin. */
  ml(length: Length | "auto"): this;
  /** Distance from all four edges of the parent. */
  inset(length: Length | "auto"): this;
  /** Distance from the top. */
  top(length: Length | "auto"): this;
  /** Distance from the right. */
  right(length: Length | "auto"): this;
  /** Distance from the bottom. */
  bottom(length: Length | "auto"): this;
  /** Distance from the left. */
  left(length: Length | "auto"): this;
  /** Padding. */
  p(length: Length): this;
  /** Left and right padding. */
  px(length: Length): this;
  /** Top and bottom padding. */
  py(length: Length): this;
  /** Top padding. */
  pt(length: Length): this;
  /** Right padding. */
  pr(length: Length): this;
  /** Bottom padding. */
  pb(length: Length): this;
  /** Left padding. */
  pl(length: Length): this;
  /** Space between flex items. */
  gap(length: Length): this;
  /** Space between columns. */
  gapX(length: Length): this;
  /** Space between rows. */
  gapY(length: Length): this;
  /** Border width. */
  border(length: Length): this;
  /** Left and right border widths. */
  borderX(length: Length): this;
  /** Top and bottom border widths. */
  borderY(length: Length): this;
  /** Top border width. */
  borderT(length: Length): this;
  /** Right border width. */
  borderR(length: Length): this;
  /** Bottom border width. */
  borderB(length: Length): this;
  /** Left border width. */
  borderL(length: Length): this;
  /** Radius of all corners. */
  rounded(length: Length): this;
  /** Radius of the top corners. */
  roundedT(length: Length): this;
  /** Radius of the right corners. */
  roundedR(length: Length): this;
  /** Radius of the bottom corners. */
  roundedB(length: Length): this;
  /** Radius of the left corners. */
  roundedL(length: Length): this;
  /** Top left radius. */
  roundedTl(length: Length): this;
  /** Top right radius. */
  roundedTr(length: Length): this;
  /** Bottom right radius. */
  roundedBr(length: Length): this;
  /** Bottom left radius. */
  roundedBl(length: Length): this;
}
