import { Button, div, hFlex, type IntoElement, Progress, type Theme } from "gpui-canvas";
import { ENCODINGS } from "../csv/encoding.js";
import { DELIMITERS } from "../csv/format.js";
import type { CsvDocument } from "../document.js";
import { count, counted } from "./wording.js";

/** How many rows there are, what the worker is busy with, and how the file was read. */
export function statusBar(document: CsvDocument, changeFormat: () => void, theme: Theme): IntoElement {
  const { rows, fields, format } = document.sheet.data;
  const { shown, running } = document;
  const all = counted(rows.length, "row");
  const size = shown.length === rows.length ? all : `${count(shown.length)} of ${all}`;
  const parts = [ENCODINGS[format.encoding], DELIMITERS.get(format.delimiter) ?? format.delimiter];
  if (fields.some(({ kind, decimal }) => kind === "number" && decimal === ",")) parts.push("Decimal comma");
  const share = running.get("query")?.share;
  const progress = new Progress("query").flex1().maxW32().minW8().ariaLabel("Filtering and sorting");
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
    .child(share !== undefined && progress.value(share * 100))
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
