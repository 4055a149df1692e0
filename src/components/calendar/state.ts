import type { AppContext, Context, Entity, Window } from "../../core/index.js";
import { createState } from "../common/create-state.js";
import { checkLocale, type DateLocale } from "./date-locale.js";
import { type Day, type DayLike, exists, MAX_YEAR, MIN_YEAR, monthOf, toDay, today } from "./day.js";
import { checkWeekday, type Matcher, type MatcherLike, toMatcher } from "./matcher.js";
import { Navigation } from "./navigation.js";
import { DateSelection, toSelection } from "./selection.js";
import { type CalendarLabels, Wording } from "./wording.js";

/** The user chose a day, started or completed a range, or cleared the selection. */
export interface CalendarEvent {
  readonly type: "Selected";
  /** The selection as it is now. */
  readonly date: DateSelection;
}

const MAX_MONTHS = 24;

/** A calendar's selection, its rules and the months that it shows. */
export class CalendarState {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: CalendarEvent;
  /** @internal */ readonly navigation = new Navigation(today());
  /** @internal */ readonly wording = new Wording();
  /** @internal */ monthCount = 1;
  private selection = DateSelection.single();
  private matcher: Matcher | undefined;
  private isUnbroken = false;

  /** It starts on today's month, with no day chosen. */
  // biome-ignore lint/complexity/noUselessConstructor: all states that take a window are made alike.
  constructor(_window?: Window, _cx?: AppContext) {}

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create(window: Window, cx: AppContext, configure?: (state: CalendarState) => unknown): Entity<CalendarState> {
    return createState<CalendarState>(cx, (own) => new CalendarState(window, own), configure);
  }

  /** The days that cannot be chosen. A selection that it rules out is dropped. */
  disabledMatcher(matcher: MatcherLike | undefined): this {
    this.matcher = matcher === undefined ? undefined : toMatcher(matcher);
    return this.dropIfRuledOut();
  }

  /** The years that can be shown and chosen from, both included. */
  yearRange(min: number, max: number): this;
  /** The same, as a pair. */
  yearRange(range: readonly [min: number, max: number]): this;
  yearRange(...range: readonly (number | readonly number[])[]): this {
    const [min, max] = range.flat();
    if (!(Number.isInteger(min) && Number.isInteger(max) && MIN_YEAR <= min && min <= max && max <= MAX_YEAR)) {
      throw new Error(
        `yearRange(): expected two years in order, from ${MIN_YEAR} to ${MAX_YEAR}, got ${min} and ${max}`,
      );
    }
    this.navigation.limit(min, max);
    return this.dropIfRuledOut();
  }

  /** Keeps a range from reaching over a disabled day, as a booking must not. */
  unbrokenRange(unbroken = arguments.length === 0): this {
    this.isUnbroken = unbroken;
    return this.dropIfRuledOut();
  }

  /** A date-fns locale, for the names and the first day of the week. By default, date-fns's own default. */
  locale(locale: DateLocale): this {
    this.wording.chosenLocale = checkLocale(locale, "locale");
    return this;
  }

  /** The weekday of the first column, from 0 for Sunday, in place of the locale's. */
  firstDayOfWeek(weekday: number): this {
    this.wording.chosenFirstWeekday = checkWeekday(weekday, "firstDayOfWeek");
    return this;
  }

  /** Translates what screen readers say of the controls. */
  labels(labels: Partial<CalendarLabels>): this {
    this.wording.labels = { ...this.wording.labels, ...labels };
    return this;
  }

  /** The selection. */
  date(): DateSelection {
    return this.selection;
  }

  /**
   * Selects a day or a range and shows it; `undefined` clears it. A range also has the user choose ranges from then on.
   * Emits nothing. Returns false, and changes nothing, if the day or an end is disabled or outside the year range.
   */
  setDate(date: DayLike | DateSelection | undefined, _window: Window, cx: Context<CalendarState>): boolean {
    const selection = date === undefined ? this.selection.cleared() : toSelection(date, "setDate");
    if (!this.accepts(selection)) return false;
    // A view that hands each event's selection back must not move the calendar under the user.
    if (selection.first !== undefined && !selection.equals(this.selection)) this.navigation.jumpTo(selection.first);
    this.selection = selection;
    cx.notify();
    return true;
  }

  /** Shows the month of `day`, with the keyboard's place on that day, and leaves the selection as it is. */
  showDate(day: DayLike, _window: Window, cx: Context<CalendarState>): void {
    this.navigation.jumpTo(toDay(day, "showDate"));
    this.navigation.view = "day";
    cx.notify();
  }

  /** How many months to show where the builder does not say; 1 by default. */
  setNumberOfMonths(count: number, _window: Window, cx: Context<CalendarState>): void {
    this.monthCount = checkMonthCount(count, "setNumberOfMonths");
    cx.notify();
  }

  /** @internal */
  isDisabled(day: Day): boolean {
    return !this.navigation.allows(monthOf(day)) || (this.matcher?.matches(day) ?? false);
  }

  /** @internal */
  accepts(selection: DateSelection): boolean {
    if (selection.days().some((day) => this.isDisabled(day))) return false;
    const { first = 0, last = first } = selection;
    if (!this.isUnbroken || !this.matcher) return true;
    for (let day = first + 1; day < last; day++) if (this.isDisabled(day) && exists(day)) return false;
    return true;
  }

  /** @internal What choosing `day`, which is not disabled, would select. */
  selectionWith(day: Day): DateSelection {
    const { type, first, last } = this.selection;
    const completes = type === "Range" && first !== undefined && last === undefined && day >= first;
    const range = completes ? new DateSelection(type, first, day) : undefined;
    return range && this.accepts(range) ? range : new DateSelection(type, day, undefined);
  }

  /** @internal The user chose `selection`. */
  select(selection: DateSelection, window: Window, cx: Context<CalendarState>): void {
    const { labels } = this.wording;
    const [start, end] = selection.days().map((day) => this.wording.day(day));
    if (selection.isComplete()) window.announce(labels.selected(start, end));
    else window.announce(selection.isSome() ? labels.started(start) : labels.cleared);
    this.selection = selection;
    cx.emit({ type: "Selected", date: selection });
    cx.notify();
  }

  private dropIfRuledOut(): this {
    if (!this.accepts(this.selection)) this.selection = this.selection.cleared();
    return this;
  }
}

export function checkMonthCount(count: number, call: string): number {
  if (Number.isInteger(count) && count >= 1 && count <= MAX_MONTHS) return count;
  throw new Error(`${call}(): expected a whole number from 1 to ${MAX_MONTHS}, got ${count}`);
}
