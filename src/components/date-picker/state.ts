import type { AppContext, Context, Entity, Focusable, FocusHandle, Window } from "../../core/index.js";
import type { DateLocale } from "../calendar/date-locale.js";
import { type DayLike, toDate, today } from "../calendar/day.js";
import type { MatcherLike } from "../calendar/matcher.js";
import { checkPattern } from "../calendar/pattern.js";
import { DateSelection, toSelection } from "../calendar/selection.js";
import { CalendarState } from "../calendar/state.js";
import { createState } from "../common/create-state.js";
import { InputState } from "../input/input-state.js";
import { bindDatePickerKeys } from "./actions.js";
import { DateText } from "./date-text.js";
import { type DatePickerLabels, ENGLISH_LABELS } from "./labels.js";

/** The user chose, typed or cleared the date. A range is complete or empty, never half. */
export interface DatePickerEvent {
  readonly type: "Change";
  /** The date as it is now. */
  readonly date: DateSelection;
}

/** A date picker's date, its rules and its text. */
export class DatePickerState implements Focusable {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: DatePickerEvent;
  /** @internal */ readonly input: Entity<InputState>;
  /** @internal Holds the rules, and while it is open, a range that may be half chosen. */
  readonly calendar: Entity<CalendarState>;
  /** @internal */ words = ENGLISH_LABELS;
  /** @internal Whether a `Field` shows the error, so that the picker need not. */
  hasField = false;
  private selection = DateSelection.single();
  private pattern: string | undefined;
  private knownText: DateText | undefined;
  /** The text that stands for the selection. */
  private written = "";
  /** Whether the user has finished with a text that is wrong. */
  private isRefused = false;
  private opened = false;

  /** A picker of one day. */
  constructor(
    private readonly window: Window,
    private readonly cx: Context<DatePickerState>,
  ) {
    this.input = cx.new<InputState>((own) => new InputState(window, own));
    this.calendar = cx.new<CalendarState>((own) => new CalendarState(window, own));
    bindDatePickerKeys(cx);
    cx.subscribe(this.input, (_state, _input, event) => {
      // Leaving the window is not finishing: the user may be off to look the date up.
      if (event.type === "Blur" && window.focused() !== this.focusHandle()) this.commit();
      else if (event.type === "Change" && event.value === "") this.commit();
      else if (event.type === "Change") {
        this.isRefused &&= this.error() !== undefined;
        cx.notify();
      }
    });
    cx.subscribe(this.calendar, (_state, _calendar, { date }) => {
      if (date.isComplete()) this.choose(date);
    });
  }

  /** A picker of a range. */
  static range(window: Window, cx: Context<DatePickerState>): DatePickerState {
    const state = new DatePickerState(window, cx);
    state.selection = DateSelection.range();
    return state;
  }

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create(
    window: Window,
    cx: AppContext,
    configure?: (state: DatePickerState) => unknown,
  ): Entity<DatePickerState> {
    return createState<DatePickerState>(cx, (own) => new DatePickerState(window, own), configure);
  }

  /** The date-fns pattern that the date is shown in; the locale's short form by default. */
  dateFormat(pattern: string): this {
    checkPattern(pattern, "dateFormat");
    // A pattern that date-fns rejects fails here, and not when the user first picks a day.
    this.rules().wording.day(today(), pattern);
    this.pattern = pattern;
    return this.rewrite();
  }

  /** A date-fns locale, for the calendar and the text. Without one, numbers are in the order of the user's system. */
  locale(locale: DateLocale): this {
    this.rules().locale(locale);
    return this.rewrite();
  }

  /** The weekday of the calendar's first column, from 0 for Sunday. */
  firstDayOfWeek(weekday: number): this {
    this.rules().firstDayOfWeek(weekday);
    return this;
  }

  /** The days that can be neither chosen nor typed. A date that it rules out stays as text, with an error. */
  disabledMatcher(matcher: MatcherLike | undefined): this {
    this.rules().disabledMatcher(matcher);
    return this.dropIfRuledOut();
  }

  /** The years that can be chosen from, both included. */
  yearRange(min: number, max: number): this;
  /** The same, as a pair. */
  yearRange(range: readonly [min: number, max: number]): this;
  yearRange(...range: readonly (number | readonly number[])[]): this {
    const [min, max] = range.flat();
    this.rules().yearRange(min, max);
    return this.dropIfRuledOut();
  }

  /** Keeps a range from reaching over a disabled day. */
  unbrokenRange(unbroken = arguments.length === 0): this {
    this.rules().unbrokenRange(unbroken);
    return this.dropIfRuledOut();
  }

  /** Translates the error messages, and what screen readers say of the controls. */
  labels(labels: Partial<DatePickerLabels>): this {
    this.rules().labels(labels);
    this.words = { ...this.words, ...labels };
    return this;
  }

  /** The date that was last chosen or accepted. A text that is wrong leaves it as it is: see `error`. */
  date(): DateSelection {
    return this.selection;
  }

  /**
   * Sets the date and its text; `undefined` empties both. A range also has the user pick ranges from then on. It emits
   * no `Change`. Returns false, and changes nothing, if the date is not available.
   */
  setDate(date: DayLike | DateSelection | undefined, _window?: Window, _cx?: AppContext): boolean {
    const selection = date === undefined ? this.selection.cleared() : toSelection(date, "setDate");
    if (selection.isSome() && !selection.isComplete()) throw new Error("setDate(): a date picker's range needs an end");
    if (!this.rules().accepts(selection)) return false;
    this.selection = selection;
    this.showSelection();
    return true;
  }

  /** The text in the field. */
  text(): string {
    return this.input.read(this.cx).value();
  }

  /** What is wrong with the text now, if anything. */
  error(): string | undefined {
    const read = this.readText();
    return typeof read === "string" ? read : undefined;
  }

  /** Whether the calendar is showing. */
  isOpen(): boolean {
    return this.opened;
  }

  /** Reads the text, and shows the calendar with the focus in it. */
  open(_window?: Window, _cx?: AppContext): void {
    this.setOpen(true);
  }

  /** Hides the calendar. */
  close(_window?: Window, _cx?: AppContext): void {
    this.setOpen(false);
  }

  /** The handle that has the focus while the user types here. */
  focusHandle(_cx?: AppContext): FocusHandle {
    return this.input.read(this.cx).focusHandle();
  }

  /** Moves the focus to the field. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.focusHandle());
  }

  /** @internal The error, once the user has finished with the text. */
  shownError(): string | undefined {
    return this.isRefused ? this.error() : undefined;
  }

  /** @internal */
  placeholder(): string {
    const hint = this.dateText().hint();
    return this.selection.isSingle() ? hint : `${hint} – ${hint}`;
  }

  /** @internal */
  setOpen(open: boolean): void {
    if (open === this.opened) return;
    if (open) {
      this.commit();
      this.calendar.update(this.cx, (calendar, cx) => {
        calendar.setDate(this.selection, this.window, cx);
        calendar.showDate(this.selection.start() ?? toDate(today()), this.window, cx);
      });
    }
    this.opened = open;
    this.cx.notify();
  }

  /** @internal Takes the text as the date, or says what is wrong with it. */
  commit(): void {
    const read = this.readText();
    if (typeof read !== "string") this.accept(read);
    this.isRefused = typeof read === "string";
    this.cx.notify();
  }

  /** @internal Returns whether there was anything to take back. */
  revert(): boolean {
    const differs = this.text() !== this.written;
    this.showSelection();
    return differs;
  }

  /** @internal */
  choose(date: DateSelection): void {
    this.accept(date);
    this.setOpen(false);
  }

  private accept(date: DateSelection): void {
    if (!date.equals(this.selection)) this.cx.emit({ type: "Change", date });
    this.selection = date;
    this.showSelection();
  }

  /** The date that the text stands for, or what is wrong with it. */
  private readText(): DateSelection | string {
    const { selection, words } = this;
    const text = this.text();
    // The pattern may leave out the century or more, so its own text is not read back.
    if (text === this.written) return selection;
    if (text.trim() === "") return selection.cleared();
    const reader = this.dateText();
    const [first, last] = selection.isSingle() ? [reader.readDay(text)] : (reader.readRange(text) ?? []);
    if (first === undefined) {
      if (selection.isSingle()) return words.notADate(reader.write([today()]));
      return words.notARange(reader.write([today(), today() + 7]));
    }
    if (last !== undefined && last < first) return words.endBeforeStart;
    const rules = this.rules();
    const date = new DateSelection(selection.type, first, last);
    const disabled = date.days().find((day) => rules.isDisabled(day));
    if (disabled !== undefined) return words.unavailable(rules.wording.day(disabled, "PP"));
    return rules.accepts(date) ? date : words.brokenRange;
  }

  private showSelection(): void {
    this.written = this.dateText().write(this.selection.days());
    this.isRefused = false;
    if (this.text() !== this.written) this.input.read(this.cx).setValue(this.written, this.window, this.cx);
    this.cx.notify();
  }

  private rewrite(): this {
    this.knownText = undefined;
    if (this.text() === this.written) this.showSelection();
    return this;
  }

  private dropIfRuledOut(): this {
    if (!this.rules().accepts(this.selection)) {
      this.selection = this.selection.cleared();
      this.written = "";
      this.isRefused = true;
    }
    this.calendar.update(this.cx, (_calendar, cx) => cx.notify());
    this.cx.notify();
    return this;
  }

  private dateText(): DateText {
    this.knownText ??= new DateText(this.rules().wording, this.cx.preferences().locale, this.pattern);
    return this.knownText;
  }

  private rules(): CalendarState {
    return this.calendar.read(this.cx);
  }
}
