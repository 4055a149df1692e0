import { ChevronLeft, ChevronRight } from "lucide";
import type { Length } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { CONTROL } from "../common/look.js";
import type { Month } from "./day.js";
import { pickerTitle } from "./picker-grid.js";
import type { CalendarSheet } from "./sheet.js";

/** Beside the text of the month and year buttons. */
const PADDING = 5;

export function headerHeight(sheet: CalendarSheet): Length {
  return CONTROL[sheet.size].height;
}

/** A month's heading. The first month's is only for screen readers, since the header's buttons lie in its place. */
export function monthHeading(sheet: CalendarSheet, month: Month): Div {
  return hFlex()
    .h(headerHeight(sheet))
    .pl(PADDING + 3)
    .fontSemibold()
    .whitespaceNowrap()
    .role("heading")
    .ariaLevel(2)
    .when(month === sheet.months[0], (heading) => heading.opacity(0))
    .child(sheet.state.wording.title(month));
}

/** The month and year buttons, and the arrows. */
export function header(sheet: CalendarSheet): Div {
  const { navigation, wording } = sheet.state;
  const month = navigation.view === "day" ? sheet.months[0] : navigation.candidate;
  const selectors = [
    selector(sheet, "month", wording.month(month), wording.labels.chooseMonth),
    selector(sheet, "year", wording.year(month), wording.labels.chooseYear),
  ];
  const [first, second] = wording.isYearFirst ? selectors.reverse() : selectors;
  return hFlex()
    .h(headerHeight(sheet))
    .pl(2)
    .child(first.mrNeg1())
    .child(second)
    .child(div().flex1())
    .child(arrow(sheet, -1))
    .child(arrow(sheet, 1));
}

/** Turns the page while the focus stays where it is, so the new page has to be announced. */
export function turnAndAnnounce(sheet: CalendarSheet, pages: number): void {
  sheet.update(({ navigation, wording }) => {
    navigation.turn(pages, sheet.count);
    const titles = navigation.months(sheet.count).map((month) => wording.title(month));
    sheet.window.announce(navigation.view === "day" ? titles.join(", ") : pickerTitle(sheet));
  });
}

function selector(sheet: CalendarSheet, view: "month" | "year", text: string, purpose: string): Button {
  const isOpen = sheet.state.navigation.view === view;
  return new Button(view)
    .ghost()
    .withSize(sheet.size)
    .label(text)
    .px(PADDING)
    .minW0()
    .flexShrink(view === "month" ? 1 : 0)
    .fontSemibold()
    .selected(isOpen)
    .aria({ pressed: undefined, expanded: isOpen, description: purpose })
    .onClick(() => sheet.navigate((navigation) => navigation.toggle(view, sheet.count)));
}

function arrow(sheet: CalendarSheet, direction: 1 | -1): Button {
  const { navigation, wording } = sheet.state;
  const side = direction > 0 ? "next" : "previous";
  const unit = ({ day: "Month", month: "Year", year: "Years" } as const)[navigation.view];
  return new Button(side)
    .ghost()
    .withSize(sheet.size)
    .icon(direction > 0 ? ChevronRight : ChevronLeft)
    .ariaLabel(wording.labels[`${side}${unit}`])
    .disabled(!navigation.canTurn(direction, sheet.count))
    .onClick(() => turnAndAnnounce(sheet, direction));
}
