import { Range, relative } from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { type Day, dateOf, dayIn, exists, lastDayOf, type Month, monthOf, today, weekdayOf } from "./day.js";
import type { DateSelection } from "./selection.js";
import type { CalendarSheet } from "./sheet.js";

/** Every month takes the room of the longest, so that nothing jumps when the page turns. */
const WEEKS = 6;
const WEEK_GAP = 2;

/** The grids of the day view. */
export class DayGrids {
  private readonly today = today();
  private readonly selection: DateSelection;
  /** The range to draw: the selection, or what choosing the day under the mouse or the keyboard would make it. */
  private readonly band: DateSelection;

  constructor(private readonly sheet: CalendarSheet) {
    const { state, pointer, focus, window, cx } = sheet;
    this.selection = state.date();
    this.band = this.selection;
    if (!this.selection.isSome() || this.selection.isComplete()) return;
    const aimed = pointer.read(cx).hovered ?? (focus.isFocusVisible(window) ? state.navigation.cursor : undefined);
    if (aimed !== undefined && !state.isDisabled(aimed)) this.band = state.selectionWith(aimed);
  }

  grid(month: Month): Div {
    const { state, cell } = this.sheet;
    const first = dayIn(month, 1);
    const start = first - ((weekdayOf(first) - state.wording.firstWeekday + 7) % 7);
    const weeks = new Range(0, WEEKS).map((week) => {
      const days = new Range(start + week * 7, start + week * 7 + 7);
      const row = hFlex().itemsStretch().flexGrow().minH(cell);
      if (!days.map((day) => this.shows(day, month)).includes(true)) return row;
      return row.role("row").children(days.map((day) => this.slot(day, month, day - days.start)));
    });
    return vFlex()
      .flexGrow()
      .gap(WEEK_GAP)
      .role("grid")
      .ariaLabel(state.wording.title(month))
      .ariaMultiSelectable(this.selection.isSingle() ? undefined : true)
      .child(this.weekdays())
      .children(weeks);
  }

  private weekdays(): Div {
    const { state, theme, cell } = this.sheet;
    const headings = new Range(0, 7).map((column) => {
      const [short, full] = state.wording.weekday(column);
      return this.column().textCenter().role("columnheader").ariaDescription(full).child(short);
    });
    return hFlex()
      .h(Math.round(cell * 0.8))
      .textSize(relative(0.88))
      .textColor(theme.mutedForeground)
      .whitespaceNowrap()
      .role("row")
      .children(headings);
  }

  private column(): Div {
    return div().w(this.sheet.cell).flexGrow();
  }

  /** A lone month is filled up with days of its neighbours. Among several, those would show twice. */
  private shows(day: Day, month: Month): boolean {
    const own = monthOf(day);
    const { months, state } = this.sheet;
    return (own === month || (months.length === 1 && state.navigation.allows(own))) && exists(day);
  }

  private slot(day: Day, month: Month, column: number): Div {
    const { theme, months, isHighContrast } = this.sheet;
    const slot = this.column().id(day).flex();
    if (!this.shows(day, month)) return slot.role("gridcell");
    const { first, last } = this.band;
    if (first !== undefined && last !== undefined && first <= day && day <= last) {
      slot.bg(theme.primary.opacity(this.selection.isComplete() ? 0.12 : 0.07));
      const isCut = (edge: Day): boolean => months.length > 1 && day === edge;
      const opens = day === first || column === 0 || isCut(dayIn(month, 1));
      const closes = day === last || column === 6 || isCut(lastDayOf(month));
      const shape = (box: Div): Div => box.roundedL(opens ? theme.radius : 0).roundedR(closes ? theme.radius : 0);
      shape(slot);
      if (isHighContrast) {
        // A box of its own, since a border on the slot would move the day.
        const outline = shape(div().absolute().inset0().borderY1().borderColor(theme.primary));
        if (opens) outline.borderL1();
        if (closes) outline.borderR1();
        slot.child(outline);
      }
    }
    return slot.child(this.day(day, month).id("day"));
  }

  private day(day: Day, month: Month): Div {
    const { sheet, selection } = this;
    const { state, theme } = sheet;
    const { navigation, wording } = state;
    const { first, last } = selection;
    const isDisabled = state.isDisabled(day);
    const isEnd = day === first || day === last;
    const isInside = first !== undefined && last !== undefined && first < day && day < last;
    const hasCursor = navigation.view === "day" && day === navigation.cursor;
    const cell = sheet
      .gridCell(wording.day(day), hasCursor, isDisabled, () => this.choose(day))
      .flex1()
      .tabularNums()
      .ariaSelected(isEnd || (isInside && !isDisabled))
      .ariaCurrent(day === this.today ? "date" : undefined)
      .onHover((hovered) => this.hover(day, hovered))
      .child(String(dateOf(day)));
    if (isEnd && !selection.isSingle()) {
      const ends = [day === first && wording.labels.rangeStart, day === last && wording.labels.rangeEnd];
      cell.ariaDescription(ends.filter(Boolean).join(", "));
    }
    // In high contrast, muted text is too near the rest to mark a neighbouring month.
    const faded = sheet.isHighContrast ? theme.foreground.opacity(0.66) : theme.mutedForeground;
    if (monthOf(day) !== month) cell.textColor(faded);
    if (isDisabled) cell.textColor(theme.mutedForeground.opacity(0.55)).lineThrough();
    else sheet.paint(cell, isEnd);
    if (day !== this.today) return cell;
    const dot = div()
      .size(4)
      .roundedFull()
      .bg(isEnd ? theme.primaryForeground : theme.primary);
    const gap = Math.round(sheet.cell / 4) - 5;
    return cell.fontSemibold().child(hFlex().absolute().left0().right0().bottom(gap).justifyCenter().child(dot));
  }

  private choose(day: Day): void {
    const { sheet } = this;
    sheet.update((state, cx) => {
      // A custom matcher may have changed its mind since the cell was drawn.
      if (state.isDisabled(day)) return;
      state.navigation.moveTo(day, sheet.count);
      state.select(state.selectionWith(day), sheet.window, cx);
    });
    sheet.window.focus(sheet.focus, { reveal: false });
  }

  private hover(day: Day, hovered: boolean): void {
    const { pointer, cx } = this.sheet;
    pointer.update(cx, (pointer, cx) => {
      if (hovered) pointer.hovered = day;
      else if (pointer.hovered === day) pointer.hovered = undefined;
      // Only a range that waits for its end looks different for it.
      if (this.selection.isSome() && !this.selection.isComplete()) cx.notify();
    });
  }
}
