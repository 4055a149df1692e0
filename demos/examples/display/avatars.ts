import { Avatar, Badge, hFlex, type IntoElement, Size } from "gpui-canvas";
import { sunset } from "../images/picture.js";

// The bytes of a picture file. A URL does as well.
const PICTURE = sunset();

export function avatars(): IntoElement {
  return hFlex()
    .flexWrap()
    .gap3()
    .child(new Avatar().name("Evening Crew").src(PICTURE).large())
    .child(new Avatar().name("Night Shift").large())
    .child(new Avatar().name("Design Team"))
    .child(new Avatar().name("Support").rounded(8))
    .child(new Avatar())
    .child(new Avatar().name("Release Bot").size(Size.Small))
    .child(new Badge("Online").dot().success().child(new Avatar().name("Front Desk")));
}
