import {
  Button,
  type Context,
  confirm,
  div,
  hFlex,
  Input,
  type IntoElement,
  openDialog,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class ProjectDialog implements Render {
  name = "Harbour lights";

  edit(window: Window, cx: Context<ProjectDialog>): void {
    const draft = cx.new(() => ({ text: this.name }));
    const save = (): void => {
      this.name = draft.read(cx).text.trim() || this.name;
      cx.notify();
      handle.close();
    };
    const type = (text: string): void =>
      draft.update(cx, (state, own) => {
        state.text = text;
        own.notify();
      });
    const cancel = (): boolean | Promise<boolean> => {
      if (draft.read(cx).text === this.name) return true;
      const question = {
        title: "Discard the new name?",
        confirmLabel: "Discard",
        cancelLabel: "Keep editing",
        destructive: true,
      };
      return confirm(window, cx, question);
    };
    const handle = openDialog(
      window,
      cx,
      (dialog) =>
        dialog
          .title("Rename project")
          .description("Links to the project keep working.")
          .onCancel(cancel)
          .child(
            vFlex()
              .gap2()
              .child(div().fontMedium().child("Name"))
              .child(new Input("name").ariaLabel("Name").value(draft.read(cx).text).onChange(type).onPressEnter(save)),
          )
          .footer(
            new Button("cancel")
              .label("Cancel")
              .outline()
              .onClick(() => dialog.close()),
            new Button("save").label("Save").primary().onClick(save),
          ),
      { owns: [draft] },
    );
  }

  render(window: Window, cx: Context<ProjectDialog>): IntoElement {
    return hFlex()
      .gap3()
      .child(
        new Button("rename")
          .label("Rename")
          .outline()
          .onClick(() => this.edit(window, cx)),
      )
      .child(div().textSm().child(this.name));
  }
}
