export type { StatusKind } from "../common/status.js";
export { Alert } from "./alert.js";
