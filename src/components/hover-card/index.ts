export { type BuildHoverCardContent, HoverCard, HoverCardState } from "./hover-card.js";
