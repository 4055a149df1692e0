export { Icon, type IconSource } from "./icon.js";
export { IconName } from "./icon-name.js";
