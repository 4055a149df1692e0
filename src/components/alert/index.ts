export { Alert } from "./alert.js";
export type { StatusKind } from "./status.js";
