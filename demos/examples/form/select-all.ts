import { Checkbox, type Context, type IntoElement, type Render, vFlex, type Window } from "gpui-canvas";

const CROPS = ["Beans", "Leeks", "Squash"];

export class SelectAll implements Render {
  chosen = ["Leeks"];

  render(_window: Window, cx: Context<SelectAll>): IntoElement {
    const choose = (crops: string[]) =>
      cx.listener((view, checked: boolean) => {
        view.chosen = CROPS.filter((crop) => (crops.includes(crop) ? checked : view.chosen.includes(crop)));
        cx.notify();
      });
    const all = this.chosen.length === CROPS.length || (this.chosen.length > 0 && "mixed");
    const boxes = CROPS.map((crop) =>
      new Checkbox(crop)
        .ml6()
        .label(crop)
        .checked(this.chosen.includes(crop))
        .onChange(choose([crop])),
    );
    return vFlex()
      .itemsStart()
      .gap2()
      .child(new Checkbox("all").label("All crops").checked(all).onChange(choose(CROPS)))
      .children(boxes);
  }
}
