import { Range } from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { type Month, monthOf, today, yearOf } from "./day.js";
import { COLUMNS, YEARS_PER_PAGE } from "./navigation.js";
import type { CalendarSheet } from "./sheet.js";

/** What the month or the year view shows: its year, or the years of its page. */
export function pickerTitle({ state: { navigation, wording } }: CalendarSheet): string {
  if (navigation.view === "month") return wording.year(navigation.candidate);
  const first = navigation.firstYear();
  return `${Math.max(first, navigation.minYear)}–${Math.min(first + YEARS_PER_PAGE - 1, navigation.maxYear)}`;
}

/** The grid of the month view or of the year view. */
export function pickerGrid(sheet: CalendarSheet): Div {
  const { navigation, wording } = sheet.state;
  const columns = COLUMNS[navigation.view];
  const january = yearOf(navigation.candidate) * 12;
  const firstYear = navigation.firstYear();
  const months = [...new Range(january, january + 12)];
  const letters = (sheet.size === "small" || sheet.size === "xsmall" ? 7 : 9) * sheet.months.length;
  const isShort = months.some((month) => wording.month(month).length > letters);
  const cells =
    navigation.view === "month"
      ? months.map((month) => monthCell(sheet, month, isShort))
      : new Range(firstYear, firstYear + YEARS_PER_PAGE).map((year) => yearCell(sheet, year));
  const rows = new Range(0, cells.length / columns).map((row) =>
    hFlex()
      .flex1()
      .gap1()
      .role("row")
      .children(cells.slice(row * columns, (row + 1) * columns)),
  );
  return vFlex().role("grid").ariaLabel(pickerTitle(sheet)).children(rows);
}

function monthCell(sheet: CalendarSheet, month: Month, isShort: boolean): Div {
  const { wording } = sheet.state;
  const name = wording.month(month);
  const text = isShort ? wording.month(month, "LLL") : name;
  return cell(sheet, month, text, (other) => other === month).ariaDescription(text === name ? undefined : name);
}

function yearCell(sheet: CalendarSheet, year: number): Div {
  const { navigation } = sheet.state;
  if (!navigation.allows(year * 12)) return div().flex1().role("gridcell");
  return cell(sheet, navigation.inYear(year), String(year), (other) => yearOf(other) === year);
}

function cell(sheet: CalendarSheet, month: Month, text: string, holds: (month: Month) => boolean): Div {
  const isShown = holds(sheet.months[0]);
  const isCurrent = holds(monthOf(today()));
  const choose = (): void => sheet.navigate((navigation) => navigation.choose(month));
  return sheet
    .paint(sheet.gridCell(text, holds(sheet.state.navigation.candidate), false, choose), isShown)
    .id(month)
    .flex1()
    .h(sheet.cell)
    .tabularNums()
    .ariaSelected(isShown)
    .ariaCurrent(isCurrent ? "date" : undefined)
    .when(isCurrent, (cell) => cell.fontSemibold())
    .child(div().truncate().child(text));
}
