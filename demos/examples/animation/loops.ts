import {
  Animation,
  Button,
  bounce,
  type Context,
  div,
  easeOut,
  hFlex,
  IconName,
  type IntoElement,
  pulsatingBetween,
  type Render,
  svg,
  type Window,
} from "gpui-canvas";

export class Loops implements Render {
  playing = false;

  render(_window: Window, cx: Context<Loops>): IntoElement {
    const theme = cx.theme();
    const gear = svg(IconName.Settings).size8();
    const lamp = div().size8().roundedFull().bg(theme.green);
    const ball = div().size8().roundedLg().bg(theme.blue);
    const looping = [
      gear.withAnimation("turn", new Animation(2400).repeat(), (self, delta) => self.rotate(delta)),
      lamp.withAnimation("pulse", new Animation(1600).repeat().withEasing(pulsatingBetween(0.2, 1)), (self, delta) =>
        self.opacity(delta),
      ),
      ball.withAnimation("hop", new Animation(800).repeat().withEasing(bounce(easeOut)), (self, delta) =>
        self.translate(0, -16 * delta),
      ),
    ];
    const toggle = cx.listener((view: Loops) => {
      view.playing = !view.playing;
      cx.notify();
    });
    return hFlex()
      .h12()
      .gap8()
      .child(
        new Button("toggle")
          .label(this.playing ? "Stop" : "Start")
          .outline()
          .w20()
          .onClick(toggle),
      )
      .children(this.playing ? looping : [gear, lamp, ball]);
  }
}
