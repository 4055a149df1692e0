import { Checkbox, hFlex, type IntoElement, Radio, RadioGroup, Switch, vFlex } from "gpui-canvas";

const SIZES = ["xsmall", "small", "medium", "large"] as const;

export function choices(): IntoElement {
  const row = (controls: IntoElement[]): IntoElement => hFlex().flexWrap().gapX5().gapY2().children(controls);
  return vFlex()
    .gap4()
    .child(row(SIZES.map((size) => new Checkbox(`check-${size}`).withSize(size).label(size).defaultChecked())))
    .child(row(SIZES.map((size) => new Switch(`switch-${size}`).withSize(size).label(size))))
    .child(
      new RadioGroup("soil")
        .ariaLabel("Soil")
        .horizontal()
        .defaultSelected("Loam")
        .children(["Clay", "Loam", new Radio("Peat").disabled(), "Sand"]),
    )
    .child(
      row([
        new Checkbox("locked").label("Disabled").checked().disabled(),
        new Switch("fixed").label("Disabled").checked().disabled(),
        new Checkbox("wrong").label("Invalid").invalid(),
      ]),
    );
}
