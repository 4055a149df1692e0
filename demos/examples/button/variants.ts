import { Button, hFlex, type IntoElement } from "gpui-canvas";

export function variants(): IntoElement {
  return hFlex()
    .flexWrap()
    .gap2()
    .child(new Button("primary").label("Primary").primary())
    .child(new Button("secondary").label("Secondary"))
    .child(new Button("outline").label("Outline").outline())
    .child(new Button("ghost").label("Ghost").ghost())
    .child(new Button("destructive").label("Destructive").destructive())
    .child(new Button("both").label("Destructive outline").destructive().outline())
    .child(new Button("text").label("Text").text().mx2())
    .child(new Button("link").label("Link").link());
}
