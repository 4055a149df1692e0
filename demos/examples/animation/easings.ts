import {
  Animation,
  Button,
  type Context,
  div,
  easeIn,
  easeInOut,
  easeOut,
  hFlex,
  type IntoElement,
  linear,
  type Render,
  relative,
  vFlex,
  type Window,
} from "gpui-canvas";

const EASINGS = { linear, easeIn, easeOut, easeInOut };

export class Easings implements Render {
  run = 0;

  render(_window: Window, cx: Context<Easings>): IntoElement {
    const theme = cx.theme();
    const tracks = Object.entries(EASINGS).map(([name, easing]) => {
      // A new id starts the animation again.
      const bar = div()
        .hFull()
        .roundedFull()
        .bg(theme.primary)
        .withAnimation(`${name}-${this.run}`, new Animation(900).withEasing(easing), (self, delta) =>
          self.w(relative(delta)),
        );
      return hFlex()
        .gap3()
        .child(div().w20().textSm().textColor(theme.mutedForeground).child(name))
        .child(div().flex1().h2().roundedFull().bg(theme.muted).child(bar));
    });
    const replay = cx.listener((view: Easings) => {
      view.run++;
      cx.notify();
    });
    return vFlex()
      .gap3()
      .children(tracks)
      .child(new Button("replay").label("Play again").outline().selfStart().onClick(replay));
  }
}
