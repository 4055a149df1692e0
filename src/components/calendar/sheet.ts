import type { App, ComponentSize, Context, Entity, FocusHandle, Theme, Window } from "../../core/index.js";
import { type Div, hFlex } from "../../elements/index.js";
import { wantsStrongEdges } from "../common/legible.js";
import { focusRing } from "../common/look.js";
import type { Day, Month } from "./day.js";
import type { Navigation } from "./navigation.js";
import type { CalendarState } from "./state.js";

/** A day's side, in rems. */
const CELL: Readonly<Record<ComponentSize, number>> = { xsmall: 1.5, small: 1.75, medium: 2.25, large: 2.75 };

/** What lasts of a shown calendar from one render to the next. */
export class CalendarPointer {
  /** The day under the mouse, until the keyboard is used. */
  hovered: Day | undefined;

  /** @param focus Moves from cell to cell with the keyboard's place. */
  constructor(readonly focus: FocusHandle) {}
}

/** One render of a calendar: what its header and its grids share. */
export class CalendarSheet {
  readonly state: CalendarState;
  readonly theme: Theme;
  readonly months: readonly Month[];
  readonly focus: FocusHandle;
  /** A day's side, in whole pixels, so that a range's band has no seams. */
  readonly cell: number;
  readonly pointer: Entity<CalendarPointer>;
  /** Whether the theme sets things apart by strong lines, for those who cannot make out a tint. */
  readonly isHighContrast: boolean;

  constructor(
    private readonly entity: Entity<CalendarState>,
    readonly count: number,
    readonly size: ComponentSize,
    tracked: FocusHandle | undefined,
    readonly window: Window,
    readonly cx: App,
  ) {
    this.state = entity.read(cx);
    this.theme = cx.theme();
    this.isHighContrast = wantsStrongEdges(this.theme);
    this.months = this.state.navigation.months(count);
    this.pointer = window.useKeyedState("pointer", cx, () => new CalendarPointer(cx.focusHandle()));
    this.focus = tracked ?? this.pointer.read(cx).focus;
    this.cell = Math.round(CELL[size] * window.remSize());
  }

  update(change: (state: CalendarState, cx: Context<CalendarState>) => void): void {
    this.entity.update(this.cx, (state, cx) => {
      change(state, cx);
      cx.notify();
    });
  }

  /** Moves the keyboard's place, and puts the focus there. */
  navigate(move: (navigation: Navigation) => void): void {
    this.pointer.read(this.cx).hovered = undefined;
    this.update((state) => move(state.navigation));
    this.window.focus(this.focus);
  }

  /** A day, a month or a year in its grid. */
  gridCell(name: string, hasCursor: boolean, isDisabled: boolean, choose: () => void): Div {
    const cell = hFlex()
      .justifyCenter()
      .rounded(this.theme.radius)
      .whitespaceNowrap()
      .role("gridcell")
      .ariaLabel(name)
      // Only one cell is focusable, so a press on another would take the focus out of the calendar.
      .onMouseDown("left", () => this.window.focus(this.focus, { reveal: false }));
    if (hasCursor) cell.trackFocus(this.focus).focusVisible(focusRing);
    // A disabled cell takes Enter and Space too, or they would scroll the page.
    if (isDisabled)
      return cell
        .ariaDisabled(true)
        .cursorNotAllowed()
        .when(hasCursor, (cell) => cell.onClick(() => {}));
    return cell.onClick(choose);
  }

  /** Colours a cell that can be chosen. */
  paint(cell: Div, isChosen: boolean): Div {
    const { theme } = this;
    if (!isChosen && this.isHighContrast) return cell.hover((style) => style.bg(theme.secondaryActive));
    if (!isChosen) return cell.hover((style) => style.bg(theme.foreground.opacity(0.08)));
    return cell
      .bg(theme.primary)
      .textColor(theme.primaryForeground)
      .fontMedium()
      .hover((style) => style.bg(theme.primaryHover));
  }
}
