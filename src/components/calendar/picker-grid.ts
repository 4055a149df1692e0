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
  const { navigation } = sheet.state;
  const columns = COLUMNS[navigation.view];
  const january = yearOf(navigation.candidate) * 12;
  const firstYear = navigation.firstYear();
  const cells =
    navigation.view === "month"
      ? new Range(january, january + 12).map((month) => monthCell(sheet, month))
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

function monthCell(sheet: CalendarSheet, month: Month): Div {
  const { wording } = sheet.state;
  const text = wording.month(month, sheet.months.length > 1 ? "LLLL" : "LLL");
  return cell(sheet, month, wording.month(month), text, (other) => other === month);
}

function yearCell(sheet: CalendarSheet, year: number): Div {
  const { navigation } = sheet.state;
  if (!navigation.allows(year * 12)) return div().flex1().role("gridcell");
  return cell(sheet, navigation.inYear(year), String(year), String(year), (other) => yearOf(other) === year);
}

function cell(sheet: CalendarSheet, month: Month, name: string, text: string, holds: (month: Month) => boolean): Div {
  const isShown = holds(sheet.months[0]);
  const isCurrent = holds(monthOf(today()));
  const choose = (): void => sheet.navigate((navigation) => navigation.choose(month));
  return sheet
    .paint(sheet.gridCell(name, holds(sheet.state.navigation.candidate), false, choose), isShown)
    .id(month)
    .flex1()
    .h(sheet.cell)
    .tabularNums()
    .ariaSelected(isShown)
    .ariaCurrent(isCurrent ? "date" : undefined)
    .when(isCurrent, (cell) => cell.fontSemibold())
    .child(div().truncate().child(text));
}
