import type { App, AppContext, ElementId, Window } from "../../core/index.js";
import type { StatusKind } from "../common/status.js";
import type { IconSource } from "../icon/icon.js";

declare module "../../core/window/window.js" {
  interface Window {
    /** Shows a message in the window's corner for a while, and has screen readers say it. */
    pushNotification(notification: string | Notification, cx: AppContext): void;
    /** Closes the notification with this `id`, if it is open. */
    removeNotification(id: ElementId, cx: AppContext): void;
    /** Closes all of the window's notifications. */
    clearNotifications(cx: AppContext): void;
  }
}

type Callback = (window: Window, cx: App) => void;

export interface NotificationContent {
  message: string;
  kind?: StatusKind;
  title?: string;
  icon?: IconSource;
  id?: ElementId;
  /** `Infinity` for one that stays. */
  duration?: number;
  action?: { readonly label: string; readonly run: Callback };
  onClose?: Callback;
}

/** A message for `window.pushNotification`. */
export class Notification {
  /** @internal */
  readonly content: NotificationContent;

  constructor(message = "") {
    this.content = { message };
  }

  /** Neutral news. */
  static info(message: string): Notification {
    return new Notification(message).withKind("info");
  }

  /** Something went well. */
  static success(message: string): Notification {
    return new Notification(message).withKind("success");
  }

  /** Something may go wrong. */
  static warning(message: string): Notification {
    return new Notification(message).withKind("warning");
  }

  /** Something went wrong. Screen readers interrupt themselves to say it. */
  static error(message: string): Notification {
    return new Notification(message).withKind("error");
  }

  /** Sets the icon and its colour. Without a kind there is no icon. */
  withKind(kind: StatusKind | undefined): this {
    return this.set({ kind });
  }

  /** The text. */
  message(message: string): this {
    return this.set({ message });
  }

  /** A line above the message. */
  title(title: string): this {
    return this.set({ title });
  }

  /** An icon in place of the kind's own. */
  icon(icon: IconSource): this {
    return this.set({ icon });
  }

  /** Names it for `removeNotification`. Pushing another with the same id replaces it in place. */
  id(id: ElementId): this {
    return this.set({ id });
  }

  /** Milliseconds until it closes: 5,000 by default, or 10,000 with an action. */
  duration(duration: number): this {
    if (!(duration > 0)) throw new Error(`duration(): expected more than 0 milliseconds, got ${duration}`);
    return this.set({ duration });
  }

  /** With `false`, it stays until it is closed. */
  autohide(autohide = true): this {
    const { duration } = this.content;
    return this.set({ duration: autohide ? (duration === Infinity ? undefined : duration) : Infinity });
  }

  /** Adds a button that closes the notification and calls `run`. */
  action(label: string, run: (window: Window, cx: App) => void): this {
    return this.set({ action: { label, run } });
  }

  /** Called once when it closes or is replaced. */
  onClose(listener: (window: Window, cx: App) => void): this {
    return this.set({ onClose: listener });
  }

  private set(change: Partial<NotificationContent>): this {
    Object.assign(this.content, change);
    return this;
  }
}
