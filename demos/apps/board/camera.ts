import { type Bounds, clamp, type Point, type Size } from "gpui-canvas";

const MIN_ZOOM = 0.02;
const MAX_ZOOM = 4;
const MARGIN = 24;

/** Which part of the board is seen: a point `p` of the board appears at `offset + p * zoom` in the viewport. */
export class Camera {
  offset: Point = { x: MARGIN, y: MARGIN };
  zoom = 1;
  viewport: Size = { width: 0, height: 0 };

  panBy(x: number, y: number): void {
    this.offset = { x: this.offset.x + x, y: this.offset.y + y };
  }

  /** Keeps `pivot`, a point of the viewport, over the same place on the board. */
  zoomBy(factor: number, pivot: Point = { x: this.viewport.width / 2, y: this.viewport.height / 2 }): void {
    const zoom = clamp(this.zoom * factor, MIN_ZOOM, MAX_ZOOM);
    const ratio = zoom / this.zoom;
    const { x, y } = this.offset;
    this.offset = { x: pivot.x + (x - pivot.x) * ratio, y: pivot.y + (y - pivot.y) * ratio };
    this.zoom = zoom;
  }

  /** Centres an area of the board, as large as it fits. */
  fit(area: Bounds): void {
    const { width, height } = this.viewport;
    const fitting = Math.min((width - MARGIN * 2) / area.width, (height - MARGIN * 2) / area.height);
    this.zoom = clamp(fitting, MIN_ZOOM, MAX_ZOOM);
    this.offset = {
      x: width / 2 - (area.x + area.width / 2) * this.zoom,
      y: height / 2 - (area.y + area.height / 2) * this.zoom,
    };
  }

  /** Pans as little as brings an area of the board into view. */
  reveal(area: Bounds): void {
    const { offset, zoom, viewport } = this;
    const shift = (start: number, length: number, room: number): number =>
      Math.max(MARGIN - start, Math.min(0, room - MARGIN - start - length));
    this.panBy(
      shift(offset.x + area.x * zoom, area.width * zoom, viewport.width),
      shift(offset.y + area.y * zoom, area.height * zoom, viewport.height),
    );
  }
}
