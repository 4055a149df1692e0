import {
  Button,
  type Context,
  div,
  type Entity,
  hFlex,
  IconName,
  Input,
  InputState,
  type IntoElement,
  Popover,
  type Render,
  type Window,
} from "gpui-canvas";

export class RenameForm implements Render {
  open = false;
  title = "Spring catalogue";
  // Made here and not in the popover, so a draft is still there at the next opening.
  readonly draft: Entity<InputState>;

  constructor(window: Window, cx: Context<RenameForm>) {
    this.draft = cx.new((own) => new InputState(window, own).defaultValue(this.title));
    cx.subscribe(this.draft, (view, _draft, event) => event.type === "PressEnter" && view.save(cx));
  }

  setOpen(open: boolean, cx: Context<RenameForm>): void {
    this.open = open;
    cx.notify();
  }

  save(cx: Context<RenameForm>): void {
    this.title = this.draft.read(cx).value().trim() || this.title;
    this.setOpen(false, cx);
  }

  render(_window: Window, cx: Context<RenameForm>): IntoElement {
    return hFlex()
      .gap2()
      .child(div().fontMedium().child(this.title))
      .child(
        new Popover("rename")
          .open(this.open)
          .onOpenChange((open) => this.setOpen(open, cx))
          .trigger(new Button("edit").icon(IconName.Pencil).ghost().small().tooltip("Rename"))
          .p3()
          .child(
            hFlex()
              .gap2()
              .child(new Input(this.draft).ariaLabel("Title").w56())
              .child(
                new Button("save")
                  .label("Save")
                  .primary()
                  .onClick(() => this.save(cx)),
              ),
          ),
      );
  }
}
