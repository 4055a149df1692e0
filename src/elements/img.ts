import {
  type App,
  type Bounds,
  type DecodedImage,
  type Element,
  type ElementNode,
  type Entity,
  type ImageSizeHint,
  type ImageSource,
  InteractiveElement,
  type IntoElement,
  type Painter,
  type Size,
  type Window,
} from "../core/index.js";
import { div } from "./div.js";
import { ImageCache, type ImageUser, keyOf, type LoadedImage } from "./image-cache.js";

/** How a picture fills its box, as in CSS. */
export const ObjectFit = {
  Fill: "fill",
  Contain: "contain",
  Cover: "cover",
  ScaleDown: "scale-down",
  None: "none",
} as const;
export type ObjectFit = (typeof ObjectFit)[keyof typeof ObjectFit];

/** The picture that an element holds on to. */
class Held implements ImageUser {
  source: ImageSource | undefined = undefined;
  entry: Entity<LoadedImage> | undefined = undefined;
  fit: ObjectFit = "contain";

  constructor(
    public node: ElementNode,
    private readonly window: Window,
  ) {}

  sizeHint(): ImageSizeHint | undefined {
    const { width, height } = this.node.contentBounds;
    if (this.fit === "none" || width + height === 0) return undefined;
    const scale = this.window.scaleFactor();
    // A side of 0 is yet to follow from the picture's proportions.
    const covers = this.fit === "cover" || this.fit === "fill" || width * height === 0;
    return { width: width * scale, height: height * scale, fit: covers ? "cover" : "contain" };
  }
}

/** A picture that loads in the background. A side that has no size follows from the picture's own proportions. */
export class Img extends InteractiveElement implements Element {
  private fit: ObjectFit = "contain";
  private loading: (() => IntoElement) | undefined;
  private fallback: ((error: Error) => IntoElement) | undefined;

  constructor(private readonly source: ImageSource) {
    super();
    this.overflowHidden().flexShrink0();
  }

  /** How the picture fills its box; `Contain` by default. */
  objectFit(fit: ObjectFit): this {
    this.fit = fit;
    return this;
  }

  /** The picture's name for screen readers. Without one it counts as decoration. */
  alt(text: string): this {
    return this.role("img").ariaLabel(text);
  }

  /** What to show until the picture has loaded. */
  withLoading(render: () => IntoElement): this {
    this.loading = render;
    return this;
  }

  /** What to show if the picture cannot be loaded. Without this, the failure goes to `onError`. */
  withFallback(render: (error: Error) => IntoElement): this {
    this.fallback = render;
    return this;
  }

  /** Starts loading, and sizes the box. */
  requestLayout(node: ElementNode, window: Window, cx: App): void {
    const entry = this.hold(node, window, cx);
    const { image, error } = entry.read(cx);
    node.setStyle(this);
    const standIn = image ? undefined : error ? this.fallback?.(error) : this.loading?.();
    node.setChildren(standIn ? [div().sizeFull().child(standIn), ...this.childElements] : this.childElements);
    if (image) node.setMeasure(measureFor(image, node));
    if (error && !this.fallback) node.state(error, () => cx.reportError(error));
  }

  /** Draws the picture. */
  paint(node: ElementNode, painter: Painter, window: Window, cx: App): void {
    const { image } = this.hold(node, window, cx).read(cx);
    if (image) {
      const area = node.contentBounds;
      const { x, y, width, height } = fitted(image, area, this.fit);
      painter.pushClip(area.x, area.y, area.width, area.height);
      painter.image(image, x, y, width, height);
      painter.popClip();
    }
    node.paintChildren();
  }

  private hold(node: ElementNode, window: Window, cx: App): Entity<LoadedImage> {
    const cache = ImageCache.of(cx);
    const letGo = (held: Held): void => {
      if (held.source !== undefined) cache.release(held.source, held, cx);
    };
    const held = node.state(Img, () => new Held(node, window), letGo);
    held.node = node;
    held.fit = this.fit;
    if (!held.entry || held.source === undefined || keyOf(held.source) !== keyOf(this.source)) {
      letGo(held);
      held.source = this.source;
      held.entry = cache.acquire(this.source, held, cx);
    }
    return held.entry;
  }
}

/** Makes an {@link Img} from a URL or from a file's bytes. */
export function img(source: ImageSource): Img {
  return new Img(source);
}

function measureFor(image: DecodedImage, node: ElementNode): (width: number, height: number) => Size {
  const ratio = image.width / image.height;
  return (roomX, roomY) => {
    const { style } = node;
    if (style.width !== undefined && roomX < Infinity) return { width: roomX, height: roomX / ratio };
    if (style.height !== undefined && roomY < Infinity) return { width: roomY * ratio, height: roomY };
    const width = Math.min(image.width, roomX);
    return { width, height: width / ratio };
  };
}

function fitted(image: Size, area: Bounds, fit: ObjectFit): Bounds {
  if (fit === "fill") return area;
  const across = area.width / image.width;
  const down = area.height / image.height;
  const scales = {
    contain: Math.min(across, down),
    cover: Math.max(across, down),
    "scale-down": Math.min(across, down, 1),
    none: 1,
  };
  const width = image.width * scales[fit];
  const height = image.height * scales[fit];
  return { x: area.x + (area.width - width) / 2, y: area.y + (area.height - height) / 2, width, height };
}
