import {
  type Context,
  Corners,
  canvas,
  type IntoElement,
  linearGradient,
  PathBuilder,
  type Render,
  type Window,
} from "gpui-canvas";

const TIDE = Array.from({ length: 49 }, (_, ix) => 2 + Math.sin(ix / 3.95) * 1.3 + Math.sin(ix / 7.7) * 0.4);
const MAX_METRES = 4;

export class Chart implements Render {
  pointed = 20;

  render(_window: Window, cx: Context<Chart>): IntoElement {
    const theme = cx.theme();
    return canvas(({ bounds, painter, text }) => {
      const plot = { x: bounds.x + 32, y: bounds.y + 8, width: bounds.width - 40, height: bounds.height - 16 };
      const xOf = (ix: number): number => plot.x + (ix / (TIDE.length - 1)) * plot.width;
      const yOf = (metres: number): number => plot.y + (1 - metres / MAX_METRES) * plot.height;
      for (let metres = 0; metres <= MAX_METRES; metres++) {
        painter.quad(plot.x, yOf(metres), plot.width, 1, theme.border);
        text(`${metres} m`, { x: plot.x - 8, y: yOf(metres) - 8 }, { align: "right", color: theme.mutedForeground });
      }
      const curve = (): PathBuilder =>
        TIDE.reduce(
          (path, metres, ix) => path.lineTo(xOf(ix), yOf(metres)),
          new PathBuilder().moveTo(plot.x, yOf(TIDE[0])),
        );
      const area = curve()
        .lineTo(plot.x + plot.width, yOf(0))
        .lineTo(plot.x, yOf(0))
        .close()
        .build();
      painter.fillPath(area, linearGradient(180, theme.blue.opacity(0.3), theme.blue.opacity(0)));
      painter.strokePath(curve().build(), theme.blue, { width: 2, join: "round" });
      const [x, y] = [xOf(this.pointed), yOf(TIDE[this.pointed])];
      painter.quad(x - 4, y - 4, 8, 8, theme.blue, Corners.all(4));
      // Under a trough and over a crest, where the curve is not.
      const label = { x, y: TIDE[this.pointed] < 2 ? y + 8 : y - 24 };
      text(`${TIDE[this.pointed].toFixed(2)} m`, label, { align: this.pointed > 44 ? "right" : "center" });
    })
      .role("img")
      .ariaLabel("A made-up tide curve over one day")
      .h48()
      .textXs()
      .cursorCrosshair()
      .onMouseMove(
        cx.listener((chart, { position, bounds }) => {
          const along = (position.x - bounds.x - 32) / (bounds.width - 40);
          chart.pointed = Math.round(Math.max(0, Math.min(1, along)) * (TIDE.length - 1));
          cx.notify();
        }),
      );
  }
}
