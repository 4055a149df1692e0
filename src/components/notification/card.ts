import { X } from "lucide";
import type { App, FocusHandle } from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { focusRing } from "../common/look.js";
import { statusLook } from "../common/status.js";
import { reportRejection } from "../common/thenables.js";
import { Icon } from "../icon/icon.js";
import { NotificationAction } from "./actions.js";
import type { NotificationContent } from "./notification.js";

/** What a screen reader calls a notification. */
export function describe({ kind, title, message }: NotificationContent, cx: App): string {
  const word = kind === "error" || kind === "warning" ? statusLook(kind, cx.theme()).word : undefined;
  return [word, title, message].filter(Boolean).join(": ");
}

export function notificationCard(content: NotificationContent, focus: FocusHandle, close: () => void, cx: App): Div {
  const theme = cx.theme();
  const { kind, title, message, action } = content;
  const look = kind && statusLook(kind, theme);
  const icon = content.icon ?? look?.icon;
  const text = vFlex().flex1().py1().gap0p5();
  if (title) text.child(div().fontMedium().lineClamp(3).child(title));
  if (message) {
    const ink = title ? theme.mutedForeground : theme.popoverForeground;
    text.child(div().maxH40().overflowYScroll().textColor(ink).child(message));
  }
  return (
    hFlex()
      .itemsStart()
      .flexShrink0()
      .gap2()
      .py2p5()
      .pl4()
      .pr2p5()
      .border1()
      .rounded(theme.radiusLg)
      .bg(theme.popover)
      .textColor(theme.popoverForeground)
      .textSm()
      .when(theme.shadow, (card) => card.shadowLg())
      // It is announced when it is pushed, so as a live region it would be read twice.
      .role("status")
      .aria({ live: "off", label: describe(content, cx) })
      .trackFocus(focus)
      .focusVisible(focusRing)
      .keyContext("Notification")
      .onAction(NotificationAction.Cancel, close)
      .child(
        icon &&
          hFlex()
            .flexNone()
            .h7()
            .mr0p5()
            .textColor(look?.tint ?? theme.popoverForeground)
            .child(new Icon(icon)),
      )
      .child(text)
      .whenSome(action, (card, { label, run }) =>
        card.child(
          new Button("action")
            .label(label)
            .primary()
            .small()
            .maxW32()
            .onClick((_event, window, app) => {
              close();
              reportRejection(app, run(window, app));
            }),
        ),
      )
      .child(new Button("close").icon(X).ghost().small().textColor(theme.mutedForeground).onClick(close))
  );
}
