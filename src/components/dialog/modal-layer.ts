import {
  type App,
  type AppContext,
  type Context,
  Entity,
  type IntoElement,
  type Render,
  type Window,
} from "../../core/index.js";
import { div } from "../../elements/index.js";
import type { Modal } from "./modal.js";

/** An open dialog or sheet. */
export interface ModalHandle {
  /** Resolves when it has closed, for whatever reason. */
  readonly closed: Promise<void>;
  /** Whether it is still open. */
  isOpen(): boolean;
  /** Closes it, and gives the focus back. */
  close(): void;
}

/** Describes a dialog or sheet. It runs again, as a `render` does, whenever something that it read changes. */
export type BuildModal<M> = (modal: M, window: Window, cx: App) => M;

/** Options of `openDialog` and `openSheet`. */
export interface ModalOptions {
  /**
   * Entities that exist only for the modal. They are released once it has closed and the code that awaits `closed` has
   * resumed. If one is released sooner, as with the view that made it, the modal closes.
   */
  readonly owns?: readonly Pick<Entity<unknown>, "entityId" | "release">[];
}

/** The window's open dialogs and sheets, from the bottom up. */
class ModalLayer implements Render {
  modals: readonly Entity<Render>[] = [];

  render(): IntoElement {
    return div().sizeFull().children(this.modals);
  }
}

/** A window that has closed has none. */
function layerOf(window: Window): Entity<ModalLayer> | undefined {
  const layer = window.layer(ModalLayer, () => new ModalLayer());
  return layer.released ? undefined : layer;
}

/** A modal belongs to its window and not to `cx`, since the menu or popover that opens one closes at once. */
export function openModal<M extends Modal>(
  window: Window,
  cx: AppContext,
  create: (handle: ModalHandle) => M,
  build: BuildModal<M>,
  { owns = [] }: ModalOptions = {},
): ModalHandle {
  if (!Array.isArray(owns) || !owns.every((entity) => entity instanceof Entity)) {
    throw new Error("The `owns` of a dialog or sheet must be an array of entities");
  }
  const content: Entity<unknown>[] = [...owns];
  const handle = showModal(window, cx, create, build);
  for (const entity of content) {
    if (entity.released) handle.close();
    else entity.update(cx, (_, own) => own.onRelease(handle.close));
  }
  // The extra step lets `await handle.closed` read the content first.
  void handle.closed.then().then(() => {
    for (const entity of content) entity.release();
  });
  return handle;
}

function showModal<M extends Modal>(
  window: Window,
  cx: AppContext,
  create: (handle: ModalHandle) => M,
  build: BuildModal<M>,
): ModalHandle {
  if (typeof build !== "function") {
    throw new Error('Expected a function that describes the dialog or sheet, as in (dialog) => dialog.title("Rename")');
  }
  const entity = layerOf(window);
  if (!entity) return { closed: Promise.resolve(), isOpen: () => false, close: () => {} };
  return entity.update(cx, (layer, layerCx: Context<ModalLayer>) => {
    const view = layerCx.new<Render>(() => ({
      render(_window: Window, own: AppContext): IntoElement {
        const modal = create(handle);
        try {
          return build(modal, window, own.app) ?? modal;
        } catch (error) {
          // Otherwise it would stay open unseen, and whoever awaits it would wait for ever.
          window.afterLayout(handle.close);
          throw error;
        }
      },
    }));
    const closed = new Promise<void>((resolve) => {
      view.update(cx, (_, own) =>
        own.onRelease(() => {
          layer.modals = layer.modals.filter((other) => other !== view);
          layerCx.notify();
          resolve();
        }),
      );
    });
    const handle: ModalHandle = { closed, isOpen: () => !view.released, close: () => view.release() };
    layer.modals = [...layer.modals, view];
    layerCx.notify();
    return handle;
  });
}

/** Closes the topmost dialog or sheet, if there is one. */
export function closeModal(window: Window, cx: AppContext): void {
  layerOf(window)?.read(cx).modals.at(-1)?.release();
}

/** Closes every dialog and sheet of the window. */
export function closeAllModals(window: Window, cx: AppContext): void {
  for (const modal of layerOf(window)?.read(cx).modals ?? []) modal.release();
}
