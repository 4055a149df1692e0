import type { AppContext, IntoElement, Window } from "../../core/index.js";
import { Button } from "../button/button.js";
import { openDialog } from "./dialog.js";

/** The question that {@link confirm} asks. */
export interface ConfirmOptions {
  /** The question itself. */
  readonly title: string;
  /** More about it, below. */
  readonly description?: IntoElement;
  /** "OK" by default. */
  readonly confirmLabel?: string;
  /** "Cancel" by default. */
  readonly cancelLabel?: string;
  /** Shows the confirm button in the danger colour, and starts with the focus on Cancel. */
  readonly destructive?: boolean;
}

/** Asks a question in an alert dialog. Resolves to true if the user confirms, and to false however else it closes. */
export async function confirm(window: Window, cx: AppContext, question: string | ConfirmOptions): Promise<boolean> {
  const options: ConfirmOptions = typeof question === "string" ? { title: question } : question;
  const { title, description, confirmLabel = "OK", cancelLabel = "Cancel", destructive } = options;
  const [cancelFocus, confirmFocus] = [cx.focusHandle(), cx.focusHandle()];
  let confirmed = false;
  await openDialog(window, cx, (dialog) => {
    const answer = (yes: boolean): void => {
      confirmed = yes;
      dialog.close();
    };
    return dialog
      .role("alertdialog")
      .title(title)
      .description(description)
      .closeButton(false)
      .overlayClosable(false)
      .initialFocus(destructive ? cancelFocus : confirmFocus)
      .footer(
        new Button("cancel")
          .label(cancelLabel)
          .outline()
          .trackFocus(cancelFocus)
          .onClick(() => answer(false)),
        new Button("confirm")
          .label(confirmLabel)
          .withVariant(destructive ? "destructive" : "primary")
          .trackFocus(confirmFocus)
          .onClick(() => answer(true)),
      );
  }).closed;
  return confirmed;
}
