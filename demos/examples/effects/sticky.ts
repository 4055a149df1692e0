import { type AppContext, div, type IntoElement, type Window } from "gpui-canvas";

const BEDS = {
  Herbs: ["Basil", "Chervil", "Dill", "Sorrel", "Thyme"],
  Leaves: ["Chard", "Kale", "Rocket", "Spinach"],
  Roots: ["Beetroot", "Carrot", "Parsnip", "Radish", "Swede", "Turnip"],
};

export function sticky(_window: Window, cx: AppContext): IntoElement {
  const row = (text: string) => div().px3().py1p5().child(text);
  const sections = Object.entries(BEDS).map(([title, crops]) =>
    div().child(row(title).sticky().top0().bg(cx.theme().muted).fontMedium()).children(crops.map(row)),
  );
  return div().id("crops").maxW80().h56().border1().roundedLg().textSm().children(sections).scrollable("vertical");
}
