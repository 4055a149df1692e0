import {
  type AppContext,
  Button,
  type Context,
  type Entity,
  Field,
  Input,
  InputAction,
  InputState,
  type ModalHandle,
  openDialog,
  type Window,
} from "gpui-canvas";
import { nameOf, pathProblem } from "./paths.js";

export interface PathQuestion {
  readonly title: string;
  readonly verb: string;
  readonly initial: string;
  /** The paths that are taken. */
  readonly others: readonly string[];
  accept(path: string): void;
}

/** Asks for a file's path, and stays open until that is a possible one. */
export function askForPath<T>(question: PathQuestion, window: Window, cx: Context<T>): ModalHandle {
  const { title, verb, initial, others } = question;
  const input: Entity<InputState> = cx.new((own) =>
    new InputState(window, own).defaultValue(initial).validate((text) => pathProblem(text.trim(), others)),
  );
  const name = { start: initial.length - nameOf(initial).length, end: initial.replace(/\.\w+$/, "").length };
  input.update(cx, (state, own) => state.setSelection(name, window, own));
  const submit = (): void => {
    if (input.read().error()) return;
    const path = input.read().value().trim();
    handle.close();
    question.accept(path);
  };
  const handle = openDialog(
    window,
    cx,
    (dialog) =>
      dialog
        .title(title)
        // Handling the action ends the key here. After `onPressEnter` it would go on to break a line in the editor.
        .onAction(InputAction.Confirm, submit)
        .initialFocus(input.read().focusHandle())
        .child(new Field("path").label("Path").child(new Input(input)))
        .footer(
          new Button("cancel").label("Cancel").onClick(() => dialog.close()),
          new Button("accept")
            .label(verb)
            .primary()
            .disabled(input.read().error() !== undefined)
            .onClick(submit),
        ),
    { owns: [input] },
  );
  return handle;
}

export interface Answer {
  readonly label: string;
  readonly variant: "primary" | "secondary" | "destructive";
  run(): void;
}

/** Asks a question whose first answer, which has the focus, is Cancel. */
export function ask(
  title: string,
  description: string,
  answers: readonly Answer[],
  window: Window,
  cx: AppContext,
): ModalHandle {
  return openDialog(window, cx, (dialog) => {
    const button = ({ label, variant, run }: Answer): Button =>
      new Button(label)
        .label(label)
        .withVariant(variant)
        .onClick(() => {
          dialog.close();
          run();
        });
    const cancel = new Button("cancel").label("Cancel").onClick(() => dialog.close());
    return dialog
      .role("alertdialog")
      .title(title)
      .description(description)
      .closeButton(false)
      .footer(cancel, ...answers.map(button));
  });
}
