export { CalendarAction } from "./actions.js";
export { Calendar } from "./calendar.js";
export type { DateLocale } from "./date-locale.js";
export type { DayLike } from "./day.js";
export { Matcher, type MatcherLike } from "./matcher.js";
export { DateSelection } from "./selection.js";
export { type CalendarEvent, CalendarState } from "./state.js";
export type { CalendarLabels } from "./wording.js";
