import { hFlex, type IntoElement, Kbd } from "gpui-canvas";

export function keys(): IntoElement {
  const shortcuts = ["secondary-k", "secondary-shift-p", "alt-up", "ctrl-k ctrl-s", "enter", "escape"];
  return hFlex()
    .flexWrap()
    .gap2()
    .children(shortcuts.map((shortcut) => new Kbd(shortcut)));
}
