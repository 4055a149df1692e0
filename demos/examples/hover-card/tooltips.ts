import { Button, hFlex, IconName, type IntoElement, Kbd } from "gpui-canvas";

export function tooltips(): IntoElement {
  const withKeys = (): IntoElement => hFlex().gap2().child("Save the draft").child(new Kbd("secondary-s").small());
  return hFlex()
    .flexWrap()
    .gap2()
    .child(new Button("bold").icon(IconName.Bold).ghost().tooltip("Bold"))
    .child(new Button("italic").icon(IconName.Italic).ghost().tooltip("Italic"))
    .child(new Button("link").icon(IconName.Link).ghost().tooltip("Insert a link"))
    .child(new Button("save").label("Save").outline().tooltip(withKeys))
    .child(new Button("publish").label("Publish").outline().disabled().tooltip("Add a title first"));
}
