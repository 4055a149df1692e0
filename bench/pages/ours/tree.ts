import { noteWork, type Page } from "../driver.js";
import { cards } from "./cards.js";
import { mountView } from "./mount-view.js";

export default async function setUp(root: HTMLElement): Promise<Page> {
  let shown = 0;
  const notify = await mountView(root, {
    render() {
      noteWork();
      return cards(shown);
    },
  });
  return {
    step(frame) {
      shown = frame;
      notify();
    },
  };
}
