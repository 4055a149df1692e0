import {
  type Context,
  canvas,
  div,
  hFlex,
  type IntoElement,
  type Render,
  type Subscription,
  vFlex,
  type Window,
} from "gpui-canvas";

const KEPT_FRAMES = 60;
const REFRESH_MS = 250;
const BUDGET_MS = 1000 / 60;

/** Shows what the last frames cost. It leaves out the frames that it causes itself, so an idle page stays idle. */
export class FrameMeter implements Render {
  private durations: number[] = [];
  private refresh: Subscription | undefined;
  private ownFrame = false;

  constructor(window: Window, cx: Context<FrameMeter>) {
    window.onFrame(cx, ({ duration }) => {
      if (this.ownFrame) {
        this.ownFrame = false;
        return;
      }
      this.durations = [...this.durations.slice(1 - KEPT_FRAMES), duration];
      this.refresh ??= cx.setTimeout(() => {
        this.refresh = undefined;
        this.ownFrame = true;
        cx.notify();
      }, REFRESH_MS);
    });
  }

  render(_window: Window, cx: Context<FrameMeter>): IntoElement {
    const theme = cx.theme();
    const { durations } = this;
    const sorted = durations.toSorted((a, b) => a - b);
    const figure = (name: string, value = 0): IntoElement =>
      hFlex()
        .gap1()
        .child(div().textColor(theme.mutedForeground).child(name))
        .child(`${value.toFixed(1)} ms`);
    const bars = canvas(({ bounds, painter }) => {
      const step = bounds.width / KEPT_FRAMES;
      for (const [ix, duration] of durations.entries()) {
        const height = Math.max(1, Math.min(1, duration / BUDGET_MS) * bounds.height);
        const fill = duration > BUDGET_MS ? theme.danger : theme.green;
        painter.quad(bounds.x + ix * step, bounds.y + bounds.height - height, step - 1, height, fill);
      }
    });
    return vFlex()
      .role("group")
      .ariaLabel("Frame times")
      .absolute()
      .right4()
      .bottom4()
      .w(266)
      .p3()
      .gap2()
      .pointerEventsNone()
      .bg(theme.popover)
      .border1()
      .rounded(theme.radiusLg)
      .shadowMd()
      .textXs()
      .tabularNums()
      .child(
        hFlex()
          .justifyBetween()
          .child(figure("median", sorted[sorted.length >> 1]))
          .child(figure("worst", sorted.at(-1))),
      )
      .child(bars.h8());
  }
}
