import { type AppContext, focusRing, hFlex, IconName, type IntoElement, type Window } from "gpui-canvas";

export function context(window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const say = (text: string) => (): void => void window.pushNotification(text, cx);
  return hFlex()
    .h32()
    .p4()
    .justifyCenter()
    .border1()
    .borderDashed()
    .rounded(theme.radius)
    .textSm()
    .textColor(theme.mutedForeground)
    .role("group")
    .ariaLabel("Board")
    .focusable()
    .focusVisible(focusRing)
    .contextMenu((menu) =>
      menu
        .menuWithIcon("Add note", IconName.Plus, say("Note added"))
        .menuWithIcon("Paste", IconName.Clipboard, say("Pasted"))
        .separator()
        .submenu("Arrange", (arrange) => arrange.menu("In rows", say("In rows")).menu("In columns", say("In columns"))),
    )
    .textCenter()
    .child("Right-click, press and hold, or press Shift+F10");
}
