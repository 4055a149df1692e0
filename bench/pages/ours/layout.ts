import * as toolkit from "gpui-canvas";
import { layoutShapes } from "../../scenes/layout.js";
import { noteWork, type Page } from "../driver.js";
import { mountView } from "./mount-view.js";

/** Each frame builds the tree under a new id, so that all of it is laid out afresh. */
export default async function setUp(root: HTMLElement, params: { shape: string; size: number }): Promise<Page> {
  const { deep, wide } = layoutShapes(toolkit);
  const shapes: Record<string, (size: number) => toolkit.Div> = { ...deep, ...wide };
  let shown = 0;
  const notify = await mountView(root, {
    render() {
      noteWork();
      return toolkit.div().child(shapes[params.shape](params.size).id(shown));
    },
  });
  return {
    step(frame) {
      shown = frame;
      notify();
    },
  };
}
