import { Check, Search } from "lucide";
import { type App, type IntoElement, type Length, rems, type Theme, type Window } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { uniformList } from "../../elements/list/index.js";
import { type ControlMetrics, DISABLED_OPACITY } from "../common/look.js";
import { Icon } from "../icon/icon.js";
import { Input } from "../input/input.js";
import { Overlay } from "../overlay/overlay.js";
import { Scrollbar } from "../scroll/scrollbar.js";
import { Spinner } from "../spinner/spinner.js";
import type { SelectModel } from "./model.js";
import type { Listing, SelectOption } from "./options.js";

/** How an option's row stands. */
export interface OptionStatus {
  /** Whether it is the value, or one of them. */
  readonly selected: boolean;
  /** Whether the keyboard or the pointer is on it. */
  readonly highlighted: boolean;
}

/** Builds what an option's row shows before its tick. */
export type RenderOption<O extends SelectOption = SelectOption> = (
  option: O,
  status: OptionStatus,
  window: Window,
  cx: App,
) => IntoElement;

/** What a `Select` says about its popup. */
export interface PopupSettings<O extends SelectOption> {
  readonly metrics: ControlMetrics;
  readonly rowHeight: number;
  readonly width: Length | undefined;
  readonly label: string | undefined;
  readonly labelledBy: string | undefined;
  readonly searchPlaceholder: string;
  readonly empty: IntoElement;
  readonly renderOption: RenderOption<O> | undefined;
}

const LIST_PADDING = 4;
const MAX_LIST_REMS = 18;

export function listId<O extends SelectOption>(model: SelectModel<O>): string {
  return `select-${model.cx.entityId()}`;
}

export function activeId<O extends SelectOption>(model: SelectModel<O>): string | undefined {
  const entry = model.listing.entryAt(model.active);
  return entry && `${listId(model)}-${entry.row}`;
}

export function renderPopup<O extends SelectOption>(
  model: SelectModel<O>,
  settings: PopupSettings<O>,
  theme: Theme,
): Overlay {
  const { listing } = model;
  const { rowHeight, label, labelledBy } = settings;
  const count = listing.rows.length;
  model.rowHeight = rowHeight;
  // Half a row at the edge shows that there are more.
  const mostRows = Math.max(2, Math.floor((MAX_LIST_REMS * theme.fontSize) / rowHeight)) + 0.5;
  const list = uniformList("options", count, (range, window, cx) =>
    range.map((row) => renderRow(model, listing, row, settings, window, cx)),
  )
    .itemHeight(rowHeight)
    .keepItem(model.active < 0 ? undefined : model.active)
    .role("listbox")
    .ariaId(listId(model))
    .ariaLabelledBy(labelledBy)
    .aria({ label: label ?? "Options", multiSelectable: model.multiple || undefined, busy: model.isSearching })
    .trackScroll(model.scroll)
    .h(count > 0 ? Math.round(Math.min(count, mostRows) * rowHeight) + LIST_PADDING * 2 : 1)
    .p(count > 0 ? LIST_PADDING : 0)
    .flexInitial()
    .minH0()
    .child(Scrollbar.vertical(model.scrollbar, model.scroll));

  const placement = model.opensAbove ? "bottom-left" : "top-left";
  return new Overlay({ onDismiss: () => model.close(), matchWidth: true, placement })
    .overflowHidden()
    .minW(settings.width ?? rems(8))
    .textSize(settings.metrics.textSize)
    .onBoundsChange(({ bounds }, window) => {
      model.opensAbove = bounds.y < (model.focus.bounds(window)?.y ?? 0);
    })
    .child(renderSearch(model, settings, theme))
    .child(list)
    .child(count === 0 && div().px3().py5().textCenter().textColor(theme.mutedForeground).child(settings.empty));
}

function renderSearch<O extends SelectOption>(
  model: SelectModel<O>,
  { metrics, searchPlaceholder }: PopupSettings<O>,
  theme: Theme,
): IntoElement {
  if (!model.input) return undefined;
  return new Input(model.input)
    .appearance(false)
    .placeholder(searchPlaceholder)
    .prefix((model.isSearching ? new Spinner().ariaHidden() : new Icon(Search)).size(metrics.iconSize))
    .role("combobox")
    .aria({ label: searchPlaceholder.replace(/…$/, "") || "Search", expanded: true, autoComplete: "list" })
    .ariaControls(listId(model))
    .ariaActiveDescendant(activeId(model))
    .flexNone()
    .px3()
    .py2()
    .borderB1()
    .borderColor(theme.border);
}

function renderRow<O extends SelectOption>(
  model: SelectModel<O>,
  listing: Listing<O>,
  row: number,
  { metrics, renderOption }: PopupSettings<O>,
  window: Window,
  cx: App,
): Div {
  const theme = cx.theme();
  const box = hFlex().hFull().px2().gap2().whitespaceNowrap();
  const entry = listing.rows[row];
  if (!("option" in entry)) {
    // The rows are a flat list, so each option names its group itself.
    const heading = div().flex1().truncate().child(entry.label);
    return box.ariaHidden().textXs().fontMedium().textColor(theme.mutedForeground).child(heading);
  }

  const { option, heading } = entry;
  const selected = model.chosen.has(option.value);
  const highlighted = row === model.active;
  const content = hFlex().flex1().minW0().hFull().gap2();
  if (renderOption) content.child(renderOption(option, { selected, highlighted }, window, cx));
  else {
    const { description } = option;
    content
      .child(optionIcon(option, metrics, theme))
      .child(div().flexInitial().truncate().child(option.label))
      .child(description && div().flex1().truncate().textRight().textColor(theme.mutedForeground).child(description));
  }
  if (highlighted) box.bg(theme.accent).textColor(theme.accentForeground);
  // In a flat theme, as the high-contrast one is, the fill alone is too faint a mark.
  if (highlighted && !theme.shadow) box.ring(1, theme.ring, -1);
  return box
    .id(entry.row)
    .role("option")
    .ariaId(`${listId(model)}-${entry.row}`)
    .aria({
      selected,
      disabled: option.disabled || undefined,
      description: heading?.label,
      posInSet: listing.positions[row],
      setSize: listing.optionCount,
    })
    .rounded(Math.max(0, theme.radius - 2))
    .when(option.disabled, (item) => item.opacity(DISABLED_OPACITY))
    .onMouseMove(() => model.point(row))
    .onClick((_event, _window, cx) => {
      cx.stopPropagation();
      model.point(row);
      model.choose(listing.choiceAt(row));
    })
    .child(content)
    .child(selected ? new Icon(Check).size(metrics.iconSize) : div().flexNone().w(metrics.iconSize));
}

export function optionIcon({ icon }: SelectOption, metrics: ControlMetrics, theme: Theme): IntoElement {
  return icon && div().flexNone().textColor(theme.mutedForeground).child(new Icon(icon).size(metrics.iconSize));
}
