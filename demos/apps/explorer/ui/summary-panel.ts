import {
  type Context,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  Select,
  SelectState,
  Skeleton,
  vFlex,
  type Window,
} from "gpui-canvas";
import type { Field } from "../csv/format.js";
import type { CsvDocument } from "../document.js";
import type { Summary } from "../work/summary.js";
import { commonestBars, histogram, Pointed } from "./chart.js";
import { brief, count, figure } from "./wording.js";

const KINDS = { text: "Text", number: "Numbers", date: "Dates" } as const;

/** A chart and the figures of one column, over the rows shown. */
export class SummaryPanel implements Render {
  private readonly column: Entity<SelectState>;
  private readonly pointed: Entity<Pointed>;

  constructor(
    private readonly document: Entity<CsvDocument>,
    window: Window,
    cx: Context<SummaryPanel>,
  ) {
    const options = document.read(cx).sheet.data.fields.map(({ name }, ix) => ({ value: String(ix), label: name }));
    this.column = cx.new<SelectState>((own) =>
      new SelectState(window, own).options(options).searchable(options.length > 12),
    );
    this.pointed = cx.new(() => new Pointed());
    cx.subscribe(this.column, (_panel, select, event) => {
      if (event.type === "Change") document.read(cx).setSummaryColumn(Number(select.read(cx).value()));
    });
    cx.observe(document, () => {
      const value = document.read(cx).summaryColumn?.toString();
      if (value !== this.column.read(cx).value())
        this.column.update(cx, (select, own) => select.setValue(value, window, own));
    });
  }

  render(_window: Window, cx: Context<SummaryPanel>): IntoElement {
    const { summary, summaryColumn = 0, sheet } = this.document.read(cx);
    const field = sheet.data.fields[summaryColumn];
    const muted = cx.theme().mutedForeground;
    const heading = hFlex()
      .gap3()
      .child(new Select(this.column).small().flex1().minW0().ariaLabel("Column to summarize"))
      .child(div().flexNone().textXs().textColor(muted).child(KINDS[field.kind]));
    const content = vFlex().p3().gap4().child(heading);
    if (summary?.column !== summaryColumn) {
      content.child(new Skeleton().h(150).wFull());
    } else {
      const { spread, commonest } = summary;
      const section = (title: string | undefined, chart: IntoElement): IntoElement =>
        vFlex().gap2().textXs().lineHeight(16).textColor(muted).child(title).child(chart);
      const line = ([name, value]: readonly [string, string]): IntoElement =>
        hFlex().h7().gap3().justifyBetween().borderT1().child(div().textColor(muted).child(name)).child(value);
      content
        .child(spread && section(undefined, histogram(spread, field, this.pointed, 150)))
        .child(!spread && commonest.length > 0 && section("Commonest values", commonestBars(summary, field)))
        .child(div().textSize(13).children(figuresOf(summary, field).map(line)));
      if (spread && commonest.length > 0) {
        const examples = commonest.slice(0, 3).map(({ text }) => `“${brief(text)}”`);
        content.child(
          section(undefined, `Left out of the chart and the figures: cells such as ${examples.join(", ")}.`),
        );
      }
    }
    return div()
      .id("summary")
      .sizeFull()
      .role("region")
      .ariaLabel("Column summary")
      .child(content)
      .scrollable("vertical");
  }
}

function figuresOf({ rows, empty, distinct, texts, spread }: Summary, field: Field): [name: string, value: string][] {
  const figures: [string, string][] = [
    ["Rows", count(rows)],
    ["Empty", count(empty)],
    ["Distinct", count(distinct)],
  ];
  if (field.kind !== "text" && texts > 0) figures.push([`Not ${KINDS[field.kind].toLowerCase()}`, count(texts)]);
  if (!spread) return figures;
  const { min, median, mean, max, sum } = spread;
  const values =
    field.kind === "date"
      ? { Earliest: min, Median: median, Latest: max }
      : { Minimum: min, Median: median, Mean: mean, Maximum: max, Sum: sum };
  for (const [name, value] of Object.entries(values)) figures.push([name, figure(value, field)]);
  return figures;
}
