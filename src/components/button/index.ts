export { Button } from "./button.js";
export type { ButtonVariant } from "./variants.js";
