import {
  type Context,
  type Entity,
  hFlex,
  Input,
  InputState,
  type IntoElement,
  Kbd,
  KeyBinding,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

class ChangeCase {
  constructor(readonly upper: boolean) {}
}

const BINDINGS = [
  new KeyBinding("secondary-k u", new ChangeCase(true), "Headline"),
  new KeyBinding("secondary-k l", new ChangeCase(false), "Headline"),
];

export class Chords implements Render {
  readonly headline: Entity<InputState>;

  constructor(window: Window, cx: Context<Chords>) {
    const bound = cx.bindKeys(BINDINGS);
    cx.onRelease(() => bound.dispose());
    this.headline = cx.new((cx) => new InputState(window, cx).defaultValue("Marrow Wins Village Prize"));
  }

  render(window: Window, cx: Context<Chords>): IntoElement {
    const changeCase = ({ upper }: ChangeCase): void =>
      this.headline.update(cx, (state, cx) => {
        state.selectAll(window, cx);
        state.insert(upper ? state.value().toUpperCase() : state.value().toLowerCase(), window, cx);
      });
    return vFlex()
      .gap3()
      .maxW96()
      .textSm()
      .child(new Input(this.headline).ariaLabel("Headline").keyContext("Headline").onAction(ChangeCase, changeCase))
      .child(hFlex().gap2().child(new Kbd(BINDINGS[0].keys)).child("Upper case"))
      .child(hFlex().gap2().child(new Kbd(BINDINGS[1].keys)).child("Lower case"));
  }
}
