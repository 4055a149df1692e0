import {
  Button,
  type Context,
  div,
  Field,
  hFlex,
  Input,
  InputAction,
  type IntoElement,
  Kbd,
  KeyBinding,
  type Render,
  type Subscription,
  vFlex,
  type Window,
} from "gpui-canvas";

const DELETE_WORD = new InputAction.Delete("word-backward");

export class Rebinding implements Render {
  keys = "ctrl-u";
  draft = this.keys;
  error: string | undefined;
  private bound: Subscription;

  constructor(_window: Window, cx: Context<Rebinding>) {
    this.bound = cx.bindKeys([new KeyBinding(this.keys, DELETE_WORD, "Practice")]);
    // Bindings are the app's, and would outlast this view.
    cx.onRelease(() => this.bound.dispose());
  }

  rebind(cx: Context<Rebinding>): void {
    try {
      const binding = new KeyBinding(this.draft, DELETE_WORD, "Practice");
      this.bound.dispose();
      this.bound = cx.bindKeys([binding]);
      this.keys = this.draft.trim();
      this.error = undefined;
    } catch (error) {
      this.error = (error as Error).message;
    }
    cx.notify();
  }

  render(_window: Window, cx: Context<Rebinding>): IntoElement {
    const rebind = cx.listener((view) => view.rebind(cx));
    const edit = cx.listener((view, text: string) => {
      view.draft = text;
      cx.notify();
    });
    const keys = new Input("keys").value(this.draft).onChange(edit).onPressEnter(rebind);
    const bind = new Button("bind").label("Bind").xsmall().secondary().onClick(rebind);
    return vFlex()
      .gap4()
      .maxW96()
      .child(new Field("keys").label("Keys that delete a word").error(this.error).child(keys.pr1().suffix(bind)))
      .child(new Input("practice").ariaLabel("Practice").value("one two three four five").keyContext("Practice"))
      .child(
        hFlex().gap2().textSm().child(new Kbd(this.keys)).child(div().child("deletes a word in the field above.")),
      );
  }
}
