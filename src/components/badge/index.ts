export { Badge, type BadgeVariant } from "./badge.js";
