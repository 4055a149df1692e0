export { type CaretMotion, InputAction } from "./actions.js";
export type { DocumentHighlighter, InputHighlighter } from "./code.js";
export { Input } from "./input.js";
export { type InputEvent, InputState } from "./input-state.js";
