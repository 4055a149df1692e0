import { Button, div, hFlex, type IntoElement, Progress, type Theme } from "gpui-canvas";
import { ENCODINGS } from "../csv/encoding.js";
import { DELIMITERS } from "../csv/format.js";
import type { CsvDocument } from "../document.js";
import { isFiltering } from "../work/filter.js";
import { count, counted } from "./wording.js";

/** How many rows there are, what the worker is busy with, and how the file was read. */
export function statusBar(document: CsvDocument, changeFormat: () => void, theme: Theme): IntoElement {
  const { rows, fields, format } = document.sheet.data;
  const { shown } = document;
  const all = counted(rows.length, "row");
  const size = shown.length === rows.length ? all : `${count(shown.length)} of ${all}`;
  const parts = [ENCODINGS[format.encoding], DELIMITERS.get(format.delimiter) ?? format.delimiter];
  if (fields.some(({ kind, decimal }) => kind === "number" && decimal === ",")) parts.push("Decimal comma");
  return hFlex()
    .flexNone()
    .h8()
    .pl3()
    .pr1()
    .gap3()
    .borderT1()
    .textXs()
    .textColor(theme.mutedForeground)
    .child(div().flexNone().role("status").child(size))
    .child(activity(document))
    .child(
      new Button("format")
        .label(parts.join(" · "))
        .ghost()
        .xsmall()
        .mlAuto()
        .minW0()
        .flexShrink()
        .fontNormal()
        .textColor(theme.mutedForeground)
        .ariaLabel(`File format: ${parts.join(" · ")}`)
        .tooltip("Change how the file is read")
        .onClick(changeFormat),
    );
}

/** The call that the user is likeliest to be waiting for, once it has lasted long enough to report progress. */
function activity({ running, filter, sort }: CsvDocument): IntoElement {
  const name = (["save", "query", "summarize"] as const).find((call) => running.get(call)?.share !== undefined);
  if (!name) return undefined;
  const query = !sort ? "Filtering" : isFiltering(filter) ? "Filtering and sorting" : "Sorting";
  const label = { save: "Saving", query, summarize: "Summarizing" }[name];
  const percent = (running.get(name)?.share ?? 0) * 100;
  return hFlex()
    .minW0()
    .gap2()
    .child(new Progress(name).flexNone().w16().ariaLabel(label).value(percent))
    .child(div().minW0().truncate().ariaHidden().child(`${label}…`));
}
