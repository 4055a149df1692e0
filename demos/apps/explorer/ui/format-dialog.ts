import {
  type AppContext,
  type Context,
  div,
  type Entity,
  Field,
  type IntoElement,
  NumberInput,
  NumberInputState,
  Select,
  SelectState,
  type Window,
} from "gpui-canvas";
import { ENCODINGS } from "../csv/encoding.js";
import { type Choices, DELIMITERS, type Format } from "../csv/format.js";
import { type DialogForm, openFormDialog } from "./form-dialog.js";

const AUTOMATIC = "automatic";

/** How a file was read: what the user chose, and the whole format unless reading failed. */
interface Reading {
  readonly choices: Choices;
  readonly format?: Format;
}

interface Setting {
  readonly key: Exclude<keyof Choices, "titleRows">;
  readonly label: string;
  readonly options: readonly (readonly [value: unknown, label: string])[];
}

const SETTINGS: readonly Setting[] = [
  { key: "encoding", label: "Encoding", options: Object.entries(ENCODINGS) },
  { key: "delimiter", label: "Delimiter", options: [...DELIMITERS] },
  { key: "decimal", label: "Decimal mark", options: Object.entries({ ".": "Point: 1,234.5", ",": "Comma: 1.234,5" }) },
  {
    key: "dateOrder",
    label: "Dates",
    options: Object.entries({ "day-first": "Day first", "month-first": "Month first" }),
  },
  {
    key: "quotes",
    label: "Quotes",
    options: [
      [true, "Enclose cells"],
      [false, "Ordinary text"],
    ],
  },
  {
    key: "hasHeader",
    label: "First row",
    options: [
      [true, "Column names"],
      [false, "Data"],
    ],
  },
];

class FormatForm implements DialogForm {
  private readonly selects: readonly Entity<SelectState>[];
  private readonly titleRows: Entity<NumberInputState>;

  constructor(
    { choices, format }: Reading,
    private readonly reread: (choices: Choices) => void,
    window: Window,
    private readonly cx: Context<FormatForm>,
  ) {
    const detected: Choices = format ?? {};
    const automatic = (found: unknown): string => (found === undefined ? "Automatic" : `Auto: ${found}`);
    this.selects = SETTINGS.map(({ key, options }) => {
      const chosen = options.findIndex(([value]) => value === choices[key]);
      const found = chosen < 0 ? options.find(([value]) => value === detected[key])?.[1] : undefined;
      const listed = options.map(([, label], ix) => ({ value: String(ix), label }));
      return cx.new<SelectState>((own) =>
        new SelectState(window, own)
          .options([{ value: AUTOMATIC, label: automatic(found) }, ...listed])
          .defaultValue(chosen < 0 ? AUTOMATIC : String(chosen)),
      );
    });
    this.titleRows = cx.new((own) =>
      new NumberInputState(window, own)
        .min(0)
        .precision(0)
        .placeholder(automatic(choices.titleRows === undefined ? detected.titleRows : undefined))
        .defaultValue(choices.titleRows),
    );
  }

  submit(): boolean {
    const titleRows = this.titleRows.read(this.cx);
    if (titleRows.error()) return false;
    const chosen = SETTINGS.map(({ key, options }, ix) => {
      const value = this.selects[ix].read(this.cx).value();
      return [key, value === AUTOMATIC ? undefined : options[Number(value)][0]];
    });
    this.reread({ ...Object.fromEntries(chosen), titleRows: titleRows.value() });
    return true;
  }

  render(): IntoElement {
    const field = (label: string, control: IntoElement): IntoElement =>
      new Field(label).label(label).flexGrow().flexBasis(170).minW0().child(control);
    return div()
      .flex()
      .flexWrap()
      .gap3()
      .children(SETTINGS.map(({ label }, ix) => field(label, new Select(this.selects[ix]))))
      .child(field("Rows above the table", new NumberInput(this.titleRows)));
  }
}

/** Lets the user overrule what was detected. */
export function openFormatDialog(
  reading: Reading,
  reread: (choices: Choices) => void,
  window: Window,
  cx: AppContext,
): void {
  const description = "How the file is read. The decimal mark and dates only affect sorting, filters and the summary.";
  openFormDialog<FormatForm>(
    { title: "File format", description, button: "Read again" },
    (_submit, own) => new FormatForm(reading, reread, window, own),
    window,
    cx,
  );
}
