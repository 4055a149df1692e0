import { clamp } from "../../core/index.js";
import { type Day, dateOf, dayIn, exists, lastDayOf, MAX_YEAR, MIN_YEAR, type Month, monthOf, yearOf } from "./day.js";

/** What a calendar shows a grid of. */
export type CalendarView = "day" | "month" | "year";

export const YEARS_PER_PAGE = 20;
export const COLUMNS: Readonly<Record<CalendarView, number>> = { day: 7, month: 3, year: 4 };

/**
 * Where a calendar is: its view, its first month and the keyboard's place. It never leaves the year range.
 * Methods take the number of months on show, since that is the builder's to say.
 */
export class Navigation {
  view: CalendarView = "day";
  /** The day that has the focus in the day view. */
  cursor: Day;
  /** The month, or a month of the year, that has the focus in the other views. */
  candidate: Month = 0;
  minYear = MIN_YEAR;
  maxYear = MAX_YEAR;
  private first: Month;
  /** The day of the month that paging aims for, so that the 31st comes back after a shorter month. */
  private wantedDate: number;

  constructor(day: Day) {
    this.cursor = day;
    this.first = monthOf(day);
    this.wantedDate = dateOf(day);
  }

  limit(minYear: number, maxYear: number): void {
    this.minYear = minYear;
    this.maxYear = maxYear;
    this.candidate = this.within(this.candidate);
    if (!this.allows(monthOf(this.cursor))) this.jumpTo(this.cursor);
  }

  allows(month: Month): boolean {
    return month === this.within(month);
  }

  /** The months on show, which always include the cursor's. */
  months(count: number): Month[] {
    const length = Math.min(count, (this.maxYear - this.minYear + 1) * 12);
    const focused = monthOf(this.cursor);
    const first = clamp(this.first, focused - length + 1, focused);
    const start = clamp(first, this.minYear * 12, (this.maxYear + 1) * 12 - length);
    return Array.from({ length }, (_, ix) => start + ix);
  }

  /** The first year of the year view's page. Pages start with the year range, if one was set. */
  firstYear(): number {
    const origin = this.minYear === MIN_YEAR ? 0 : this.minYear;
    return origin + Math.floor((yearOf(this.candidate) - origin) / YEARS_PER_PAGE) * YEARS_PER_PAGE;
  }

  /** Shows `day` in the first month. */
  jumpTo(day: Day): void {
    this.place(day);
    this.first = monthOf(this.cursor);
  }

  /** Moves the cursor, and the months no more than it takes to show it. */
  moveTo(day: Day, count: number): void {
    [this.first] = this.months(count);
    this.place(day);
    [this.first] = this.months(count);
  }

  /** Moves by so many cells of the view's grid, unless that would leave the year range. */
  step(cells: number, count: number): void {
    if (this.view === "day") {
      const day = exists(this.cursor + cells) ? this.cursor + cells : this.cursor + cells + Math.sign(cells);
      if (this.allows(monthOf(day))) this.moveTo(day, count);
    } else {
      const month = this.candidate + cells * (this.view === "year" ? 12 : 1);
      if (this.allows(month)) this.candidate = month;
    }
  }

  /** Moves to the first or last day of the month, month of the year, or year of the page. */
  toEdge(last: boolean, count: number): void {
    if (this.view === "day") {
      const month = monthOf(this.cursor);
      this.moveTo(last ? lastDayOf(month) : dayIn(month, 1), count);
    } else if (this.view === "month") {
      this.candidate = yearOf(this.candidate) * 12 + (last ? 11 : 0);
    } else {
      this.candidate = this.inYear(this.firstYear() + (last ? YEARS_PER_PAGE - 1 : 0));
    }
  }

  canTurn(direction: 1 | -1, count: number): boolean {
    if (this.view === "month") return this.allows(this.candidate + direction * 12);
    if (this.view === "year") {
      return this.allows((this.firstYear() + (direction > 0 ? YEARS_PER_PAGE : -1)) * 12);
    }
    const months = this.months(count);
    return this.allows(months[direction > 0 ? months.length - 1 : 0] + direction);
  }

  /** Turns so many pages: months in the day view, years in the month view, and 20 years in the year view. */
  turn(pages: number, count: number): void {
    if (this.view !== "day") {
      this.candidate = this.inYear(yearOf(this.candidate) + pages * (this.view === "year" ? YEARS_PER_PAGE : 1));
      return;
    }
    this.first = this.months(count)[0] + pages;
    this.toMonth(monthOf(this.cursor) + pages);
    [this.first] = this.months(count);
  }

  /** Opens a view, or goes back to the days if it is open. */
  toggle(view: CalendarView, count: number): void {
    if (this.view === "day") [this.candidate] = this.months(count);
    this.view = this.view === view ? "day" : view;
  }

  /** Goes back to the days, with `month` first. */
  choose(month: Month): void {
    this.view = "day";
    this.first = month;
    this.toMonth(month);
  }

  /** The candidate's month in `year`, or in the nearest year that is allowed. */
  inYear(year: number): Month {
    return clamp(year, this.minYear, this.maxYear) * 12 + (this.candidate % 12);
  }

  private toMonth(wanted: Month): void {
    const { wantedDate } = this;
    const month = this.within(wanted);
    this.place(Math.min(dayIn(month, wantedDate), lastDayOf(month)));
    this.wantedDate = wantedDate;
  }

  private place(wanted: Day): void {
    const day = clamp(wanted, dayIn(this.minYear * 12, 1), lastDayOf(this.maxYear * 12 + 11));
    this.cursor = exists(day) ? day : day + (dateOf(day) === 1 ? 1 : -1);
    this.wantedDate = dateOf(this.cursor);
  }

  private within(month: Month): Month {
    return clamp(month, this.minYear * 12, this.maxYear * 12 + 11);
  }
}
