import {
  type AppContext,
  type Context,
  type Entity,
  Field as FormField,
  Input,
  InputState,
  type IntoElement,
  Select,
  SelectState,
  vFlex,
  type Window,
} from "gpui-canvas";
import type { Field } from "../csv/format.js";
import { parseValue } from "../csv/values.js";
import type { Condition, Test } from "../work/filter.js";
import { type DialogForm, openFormDialog } from "./form-dialog.js";

function testsFor({ kind }: Field): Test[] {
  const ordered: Test[] = kind === "text" ? [] : ["at least", "at most"];
  return [...ordered, "contains", "is", "is not", "is empty", "is not empty"];
}

function exampleFor({ kind, decimal }: Field): string {
  return kind === "date" ? "2025-03-31" : kind === "number" ? `12${decimal}5` : "";
}

class ConditionForm implements DialogForm {
  private readonly column: Entity<SelectState>;
  private readonly test: Entity<SelectState>;
  private readonly value: Entity<InputState>;
  private error: string | undefined;

  constructor(
    private readonly fields: readonly Field[],
    column: number,
    private readonly add: (condition: Condition) => void,
    private readonly onEnter: () => void,
    window: Window,
    private readonly cx: Context<ConditionForm>,
  ) {
    const names = fields.map(({ name }, ix) => ({ value: String(ix), label: name }));
    const tests = testsFor(fields[column]);
    this.column = cx.new<SelectState>((own) =>
      new SelectState(window, own)
        .options(names)
        .searchable(names.length > 12)
        .defaultValue(String(column)),
    );
    this.test = cx.new<SelectState>((own) => new SelectState(window, own).options(tests).defaultValue(tests[0]));
    this.value = cx.new((own) => new InputState(window, own));
    cx.subscribe(this.column, (_form, _column, event) => {
      if (event.type !== "Change") return;
      const fitting = testsFor(fields[this.condition().column]);
      this.test.update(cx, (select, own) => {
        select.setOptions(fitting, window, own);
        select.setValue(fitting[0], window, own);
      });
    });
    cx.subscribe(this.value, (_form, _value, event) => {
      if (event.type === "Change") this.setError(undefined);
    });
  }

  submit(): boolean {
    const condition = this.condition();
    const { test, value } = condition;
    const field = this.fields[condition.column];
    if (test.startsWith("at ") && Number.isNaN(parseValue(value, field))) {
      this.setError(`Enter a ${field.kind}, such as ${exampleFor(field)}.`);
    } else if (!test.endsWith("empty") && value === "") {
      this.setError("Enter a value.");
    } else {
      this.add(condition);
      return true;
    }
    return false;
  }

  render(): IntoElement {
    const { column, test } = this.condition();
    const input = new Input(this.value).placeholder(exampleFor(this.fields[column])).onPressEnter(this.onEnter);
    return vFlex()
      .gap3()
      .child(new FormField("column").label("Column").child(new Select(this.column)))
      .child(new FormField("test").label("Condition").child(new Select(this.test)))
      .child(!test.endsWith("empty") && new FormField("value").label("Value").error(this.error).child(input));
  }

  private condition(): Condition {
    const { cx } = this;
    const test = this.test.read(cx).value() as Test;
    const value = test.endsWith("empty") ? "" : this.value.read(cx).value().trim();
    return { column: Number(this.column.read(cx).value()), test, value };
  }

  private setError(error: string | undefined): void {
    this.error = error;
    this.cx.notify();
  }
}

/** Asks for a condition, at first on `column`. */
export function openConditionDialog(
  fields: readonly Field[],
  column: number,
  add: (condition: Condition) => void,
  window: Window,
  cx: AppContext,
): void {
  openFormDialog<ConditionForm>(
    { title: "Filter rows", button: "Add filter" },
    (submit, own) => new ConditionForm(fields, column, add, submit, window, own),
    window,
    cx,
  );
}
