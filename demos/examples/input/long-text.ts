import {
  Button,
  type Context,
  div,
  type Entity,
  hFlex,
  Input,
  InputState,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class LongText implements Render {
  readonly log: Entity<InputState>;

  constructor(window: Window, cx: Context<LongText>) {
    this.log = cx.new((cx) => new InputState(window, cx).rows(6).placeholder("Paste anything, however long"));
  }

  render(window: Window, cx: Context<LongText>): IntoElement {
    const fill = (): void => {
      const days = Array.from(
        { length: 15_000 },
        (_, ix) => `Day ${ix + 1}: watered the beans, turned the compost and mended the gate.`,
      );
      this.log.update(cx, (state, cx) => state.setValue(days.join("\n"), window, cx));
    };
    const length = this.log.read(cx).value().length.toLocaleString("en");
    return vFlex()
      .gap2()
      .child(new Input(this.log).ariaLabel("Log"))
      .child(
        hFlex()
          .justifyBetween()
          .child(new Button("fill").label("Fill with 1 MB").outline().small().onClick(fill))
          .child(div().textSm().tabularNums().textColor(cx.theme().mutedForeground).child(`${length} characters`)),
      );
  }
}
