import { LINE_COLOR, TEXT_COLOR } from "../../scenes/content.js";
import { CELL_PADDING, FONT_SIZE } from "../../scenes/table.js";

export const theme = {
  fontFamily: "Inter",
  baseFontStyle: `${FONT_SIZE}px`,
  headerFontStyle: `${FONT_SIZE}px`,
  textDark: TEXT_COLOR,
  borderColor: LINE_COLOR,
  cellHorizontalPadding: CELL_PADDING,
};
