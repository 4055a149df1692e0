import {
  Button,
  type Context,
  div,
  type Entity,
  hFlex,
  Icon,
  IconName,
  Input,
  InputState,
  type IntoElement,
  type Render,
  type Subscription,
  type Window,
} from "gpui-canvas";
import { ChartColumn, ListFilter } from "lucide";
import { ClearSearch, GoToRows } from "../actions.js";
import type { CsvDocument } from "../document.js";
import type { Condition } from "../work/filter.js";
import { openConditionDialog } from "./condition-dialog.js";
import { describeCondition } from "./wording.js";

const TYPING_PAUSE = 120;

/** The search field, the conditions, and the summary's switch. */
export class FilterBar implements Render {
  readonly search: Entity<InputState>;
  private pending: Subscription | undefined;

  /** @param currentColumn The column that a new condition or the summary starts with. */
  constructor(
    private readonly document: Entity<CsvDocument>,
    private readonly currentColumn: () => number,
    private readonly focusTable: () => void,
    window: Window,
    cx: Context<FilterBar>,
  ) {
    this.search = cx.new((own) => new InputState(window, own).placeholder("Search all columns").inputMode("search"));
    cx.subscribe(this.search, (_bar, _search, event) => {
      if (event.type === "PressEnter") focusTable();
      if (event.type !== "Change") return;
      this.pending?.dispose();
      this.pending = cx.setTimeout(() => document.read(cx).setFilter({ search: event.value.trim() }), TYPING_PAUSE);
    });
  }

  render(window: Window, cx: Context<FilterBar>): IntoElement {
    const document = this.document.read(cx);
    const { fields } = document.sheet.data;
    const { conditions } = document.filter;
    const summarizes = document.summaryColumn !== undefined;
    const add = (condition: Condition): void =>
      document.setFilter({ conditions: [...document.filter.conditions, condition] });
    const chip = (condition: Condition, ix: number): IntoElement => {
      const label = describeCondition(condition, fields);
      return new Button(`condition-${ix}`)
        .label(label)
        .iconAfter(IconName.X)
        .secondary()
        .xsmall()
        .ariaLabel(`Remove the filter ${label}`)
        .onClick(() => {
          document.setFilter({ conditions: conditions.filter((other) => other !== condition) });
          this.search.read(cx).focus(window);
        });
    };
    const search = new Input(this.search)
      .small()
      .ariaLabel("Search")
      .prefix(new Icon(IconName.Search))
      .cleanable()
      .keyContext("SheetSearch")
      .onAction(GoToRows, () => this.focusTable())
      .onAction(ClearSearch, () => this.clearSearch(window, cx));
    const filter = new Button("filter")
      .label("Filter")
      .icon(ListFilter)
      .outline()
      .small()
      .onClick(() => openConditionDialog(fields, this.currentColumn(), add, window, cx));
    const summary = new Button("summary")
      .icon(ChartColumn)
      .ghost()
      .small()
      .mlAuto()
      .selected(summarizes)
      .ariaPressed(summarizes)
      .ariaLabel("Column summary")
      .tooltip("Column summary")
      .onClick(() => document.setSummaryColumn(summarizes ? undefined : this.currentColumn()));
    return div()
      .flexNone()
      .px3()
      .py2()
      .borderB1()
      .child(hFlex().gap2().child(search.flex1().minW0().maxW80()).child(filter).child(summary))
      .child(conditions.length > 0 && hFlex().flexWrap().gap1p5().pt2().children(conditions.map(chip)));
  }

  /** With nothing to clear, the keyboard goes back to the table. */
  private clearSearch(window: Window, cx: Context<FilterBar>): void {
    if (this.search.read(cx).value() === "") {
      this.focusTable();
      return;
    }
    this.pending?.dispose();
    this.search.update(cx, (input, own) => input.setValue("", window, own));
    this.document.read(cx).setFilter({ search: "" });
  }
}
