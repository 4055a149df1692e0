import {
  type AppContext,
  Button,
  type Context,
  type Entity,
  type IntoElement,
  openDialog,
  type Window,
} from "gpui-canvas";

/** The content of a dialog that ends in Cancel and one other button. */
export interface DialogForm {
  render(): IntoElement;
  /** Returns whether the dialog may close. */
  submit(): boolean;
}

/** Opens a form in a dialog. `build` is given a function that submits it, as the button does. */
export function openFormDialog<F extends DialogForm>(
  { title, description, button }: { readonly title: string; readonly description?: string; readonly button: string },
  build: (submit: () => void, cx: Context<F>) => F,
  window: Window,
  cx: AppContext,
): void {
  const submit = (): void => {
    if (form.read(cx).submit()) handle.close();
  };
  const form: Entity<F> = cx.new<F>((own) => build(submit, own));
  const handle = openDialog(
    window,
    cx,
    (dialog) =>
      dialog
        .title(title)
        .description(description)
        .child(form)
        .footer(
          new Button("cancel")
            .label("Cancel")
            .outline()
            .onClick(() => dialog.close()),
          new Button("submit").label(button).primary().onClick(submit),
        ),
    { owns: [form] },
  );
}
