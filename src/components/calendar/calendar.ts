import type { App, Entity, FocusHandle, IntoElement, Window } from "../../core/index.js";
import { type Div, div, vFlex } from "../../elements/index.js";
import { checkStateEntity } from "../common/checks.js";
import type { FieldStatus } from "../common/field-control.js";
import { CONTROL } from "../common/look.js";
import { SizedComponent } from "../common/sized.js";
import { bindCalendarKeys, CalendarAction } from "./actions.js";
import { DayGrids } from "./day-grid.js";
import { header, headerHeight, monthHeading, turnAndAnnounce } from "./header.js";
import { COLUMNS } from "./navigation.js";
import { pickerGrid } from "./picker-grid.js";
import { CalendarSheet } from "./sheet.js";
import { type CalendarState, checkMonthCount } from "./state.js";

const MONTH_GAP = 20;

/** Months to choose a day or a range from. They stand side by side, and wrap where there is no room. */
export class Calendar extends SizedComponent {
  private monthCount: number | undefined;
  private tracked: FocusHandle | undefined;

  constructor(private readonly state: Entity<CalendarState>) {
    super();
    checkStateEntity(state, "Calendar");
    this.elementId = `calendar ${state.entityId}`;
  }

  /** How many months to show, in place of the state's number. */
  numberOfMonths(count: number): this {
    this.monthCount = checkMonthCount(count, "numberOfMonths");
    return this;
  }

  /** Ties `handle` to the cell that the keyboard is on, so that code can focus the calendar. */
  override trackFocus(handle: FocusHandle): this {
    this.tracked = handle;
    return this;
  }

  /** Tells a `Field` whether a day, or a whole range, is chosen. */
  fieldStatus(cx: App): FieldStatus {
    const date = this.state.read(cx).date();
    return { empty: !date.isComplete(), value: JSON.stringify(date) };
  }

  /** Builds the header and the grids. */
  render(window: Window, cx: App): IntoElement {
    bindCalendarKeys(cx);
    const count = this.monthCount ?? this.state.read(cx).monthCount;
    const sheet = new CalendarSheet(this.state, count, this.componentSize, this.tracked, window, cx);
    const { theme, state } = sheet;
    const { view } = state.navigation;

    const days = new DayGrids(sheet);
    const months = sheet.months.map((month) =>
      vFlex().flexGrow().gap1().child(monthHeading(sheet, month)).child(days.grid(month)),
    );
    // The days keep their room in the other views, so that the calendar keeps its size.
    const body = div().flex().flexWrap().flexGrow().gapX(MONTH_GAP).gapY2().children(months);
    if (view !== "day") body.invisible();
    // The grid comes before the header that lies above it, so that Tab reaches the days first and then the header.
    const content = vFlex()
      .child(body)
      .child(view !== "day" && pickerGrid(sheet).absolute().inset0().top(headerHeight(sheet)).mt1())
      .child(header(sheet).id("header").absolute().top0().left0().right0());

    const root = vFlex()
      .p3()
      .border1()
      .rounded(theme.radiusLg)
      .textSize(CONTROL[this.componentSize].textSize)
      .selectText(false)
      .role("group")
      .ariaLabel(state.wording.labels.calendar)
      .keyContext(`Calendar view=${view}`);
    listen(root, sheet).refine(this);

    // The cells grow to a size that the user gives, but not to that of a parent that stretches its children.
    const style = window.resolveStyle(root);
    if ((style.height ?? style.minHeight) !== undefined) content.flexGrow();
    if ((style.width ?? style.maxWidth) === undefined && style.grow === 0) {
      const insets = [style.paddingLeft, style.paddingRight, style.borderLeft, style.borderRight];
      const width = months.length * (sheet.cell * 7 + MONTH_GAP) - MONTH_GAP;
      if (insets.every((inset) => typeof inset === "number")) root.maxW(insets.reduce((a, b) => a + b, width));
    }
    return root.child(content).children(this.childElements);
  }
}

function listen(root: Div, sheet: CalendarSheet): Div {
  const { count, focus, window, cx } = sheet;
  const { navigation } = sheet.state;
  const inGrid = (move: () => void) => (): void => (focus.isFocused(window) ? sheet.navigate(move) : cx.propagate());
  const step = (cells: number): (() => void) => inGrid(() => navigation.step(cells, count));
  const turn = (pages: number) => (): void => {
    if (focus.isFocused(window)) sheet.navigate(() => navigation.turn(pages, count));
    else turnAndAnnounce(sheet, pages);
  };
  const toEdge = (last: boolean): (() => void) => inGrid(() => navigation.toEdge(last, count));
  const cancel = (): void => {
    if (navigation.view !== "day") sheet.navigate(() => navigation.toggle("day", count));
    else if (sheet.state.date().isSome()) sheet.update((state, cx) => state.select(state.date().cleared(), window, cx));
    else cx.propagate();
  };
  return root
    .onAction(CalendarAction.FocusLeft, step(-1))
    .onAction(CalendarAction.FocusRight, step(1))
    .onAction(CalendarAction.FocusUp, step(-COLUMNS[navigation.view]))
    .onAction(CalendarAction.FocusDown, step(COLUMNS[navigation.view]))
    .onAction(CalendarAction.FocusFirst, toEdge(false))
    .onAction(CalendarAction.FocusLast, toEdge(true))
    .onAction(CalendarAction.FocusPageUp, turn(-1))
    .onAction(CalendarAction.FocusPageDown, turn(1))
    .onAction(CalendarAction.FocusPreviousYear, turn(-12))
    .onAction(CalendarAction.FocusNextYear, turn(12))
    .onAction(CalendarAction.Cancel, cancel);
}
