import { mount, type Render } from "gpui-canvas";
import { addCanvas } from "../driver.js";

/** Mounts a view on a canvas that fills the page. Resolves to a function that makes it render again. */
export async function mountView(root: HTMLElement, view: Render): Promise<() => void> {
  let notify = (): void => {};
  await mount(addCanvas(root), (_window, cx) => {
    const entity = cx.new(() => view);
    notify = () => entity.update(cx, (_view, cx) => cx.notify());
    return entity;
  });
  return notify;
}
