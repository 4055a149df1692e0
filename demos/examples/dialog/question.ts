import { type AppContext, Button, confirm, hFlex, type IntoElement, type Window } from "gpui-canvas";

export function question(window: Window, cx: AppContext): IntoElement {
  const remove = async (): Promise<void> => {
    const sure = await confirm(window, cx, {
      title: "Delete three drafts?",
      description: "They cannot be brought back.",
      confirmLabel: "Delete",
      destructive: true,
    });
    if (sure) window.pushNotification("Three drafts deleted", cx);
  };
  return hFlex().child(new Button("delete").label("Delete drafts").destructive().onClick(remove));
}
