import {
  type Context,
  type Entity,
  hFlex,
  IconName,
  type IntoElement,
  type Render,
  Select,
  SelectState,
  type Window,
} from "gpui-canvas";

const SIZES = ["xsmall", "small", "medium", "large"] as const;
const MODES = [
  { value: "light", label: "Light", icon: IconName.Sun },
  { value: "dark", label: "Dark", icon: IconName.Moon },
  { value: "system", label: "System", icon: IconName.Monitor },
];

export class Sizes implements Render {
  private readonly states: Entity<SelectState>[];

  constructor(window: Window, cx: Context<Sizes>) {
    this.states = SIZES.map(() =>
      cx.new<SelectState>((cx) => new SelectState(window, cx).options(MODES).defaultValue("system")),
    );
  }

  render(): IntoElement {
    return hFlex()
      .gap3()
      .flexWrap()
      .children(SIZES.map((size, ix) => new Select(this.states[ix]).withSize(size).ariaLabel(`Mode, ${size}`).w(144)));
  }
}
