export { Gradient } from "../../src/core/color/color.js";
export { color } from "../../src/core/color/constructors.js";
export { darkTheme, highContrastTheme, lightTheme } from "../../src/core/theme/builtin.js";
export { createTheme } from "../../src/core/theme/create-theme.js";
export { parseThemes } from "../../src/core/theme/parse-themes.js";
export type { Theme, ThemeToken } from "../../src/core/theme/theme.js";
