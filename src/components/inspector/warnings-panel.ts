import type { IntoElement, Theme } from "../../core/index.js";
import type { InspectedElement, Warning } from "../../core/inspect/index.js";
import { div, hFlex } from "../../elements/index.js";
import { innerFocusRing } from "../common/look.js";
import { warningIcon } from "./element-tree.js";
import { code, hue, note, pane } from "./look.js";

const MAX_GROUPS = 100;

/** One mistake, which a list may repeat in every row. */
export interface WarningGroup extends Warning {
  readonly place: string;
  count: number;
}

export function groupWarnings(warnings: readonly Warning[]): Map<string, WarningGroup> {
  const groups = new Map<string, WarningGroup>();
  for (const { element, message } of warnings) {
    const { name, viewName, owners } = element;
    const place = owners.includes(viewName) ? name : `${name} in ${viewName}`;
    const key = `${place}\n${message}`;
    const group = groups.get(key) ?? { element, message, place, count: 0 };
    group.count++;
    groups.set(key, group);
  }
  return groups;
}

export function renderWarnings(
  groups: ReadonlyMap<string, WarningGroup>,
  theme: Theme,
  onChoose: (element: InspectedElement) => void,
  onHover: (element: InspectedElement, isOver: boolean) => void,
): IntoElement {
  const rows = [...groups].slice(0, MAX_GROUPS).map(([key, { element, message, place, count }]) =>
    hFlex()
      .id(key)
      .itemsStart()
      .gap2()
      .px(12)
      .py(10)
      .borderB1()
      .role("button")
      .focusable()
      .focusVisible(innerFocusRing)
      .hover((style) => style.bg(theme.listHover))
      .onHover((isOver) => onHover(element, isOver))
      .onClick(() => onChoose(element))
      .child(warningIcon(theme))
      .child(
        div()
          .flex1()
          .minW0()
          .child(code(div(), theme).truncate().textColor(hue(theme, "owner")).child(place))
          .child(div().child(message)),
      )
      .child(count > 1 && code(div(), theme).flexNone().textColor(theme.mutedForeground).child(`× ${count}`)),
  );
  return pane("warnings", "Warnings")
    .children(rows)
    .child(groups.size === 0 && note("No warnings for what is shown now.", theme))
    .child(groups.size > MAX_GROUPS && note(`${groups.size - MAX_GROUPS} more show once these are mended.`, theme));
}
