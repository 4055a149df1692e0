import {
  Animation,
  type Context,
  clamp,
  deferred,
  type ElementId,
  type Entity,
  easeOut,
  type FocusHandle,
  type IntoElement,
  type Render,
  type Subscription,
  type Window,
} from "../../core/index.js";
import { div, hFlex, vFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { LAYER } from "../common/look.js";
import { OverlayEntry } from "../overlay/overlay-entry.js";
import { bindNotificationKeys, NotificationAction } from "./actions.js";
import { describe, notificationCard } from "./card.js";
import type { NotificationContent } from "./notification.js";

const MAX_SHOWN = 5;
/** A short window shows one notification for each so many pixels. */
const ROOM_FOR_ONE = 96;
const DURATION_MS = 5000;
/** One that was covered with its time nearly up comes back for at least so long. */
const RETURN_MS = 1000;
const FADE_MS = 160;

interface Entry {
  readonly key: number;
  readonly focus: FocusHandle;
  content: NotificationContent;
  /** The time left as of `since`. */
  remaining: number;
  since: number;
  timer: Subscription | undefined;
  leaving: boolean;
}

/** A window's notifications, oldest first, and the view that shows the newest of them. */
export class NotificationStack implements Render {
  private entries: Entry[] = [];
  private pushed = 0;
  private hovered = false;
  private focused = false;
  /** Held while the focus is here, so that Escape does not go to a dialog or popover below. */
  private topmost: Entity<OverlayEntry> | undefined;
  /** Where the focus goes when it leaves the stack. */
  private origin: FocusHandle | undefined;

  constructor(
    private readonly window: Window,
    private readonly cx: Context<NotificationStack>,
  ) {
    bindNotificationKeys(cx);
    cx.onAction(NotificationAction.Focus, (_action, from) => {
      const newest = this.open().at(-1);
      if (from !== window || !newest) cx.propagate();
      else if (this.focusedEntry()) this.giveFocusBack();
      else {
        this.origin = window.focused();
        window.focus(newest.focus);
      }
    });
  }

  push(content: NotificationContent): void {
    const { cx, window } = this;
    const remaining = content.duration ?? DURATION_MS * (content.action ? 2 : 1);
    const fresh = { content, remaining, since: cx.now(), timer: undefined, leaving: false };
    const known = this.open().find((entry) => content.id !== undefined && entry.content.id === content.id);
    const entry = known ?? { ...fresh, key: this.pushed++, focus: cx.focusHandle() };
    if (known) {
      this.end(known);
      Object.assign(known, fresh);
    } else this.entries.push(entry);
    if (!this.focused) this.origin = window.focused();
    this.time();
    const hint = content.action ? ` (${content.action.label} is available in notifications)` : "";
    window.announce(describe(content, cx.app) + hint, content.kind === "error" ? "assertive" : "polite");
    cx.notify();
  }

  /** Closes the one with `id`, or all. */
  remove(id?: ElementId): void {
    for (const entry of this.open()) if (id === undefined || entry.content.id === id) this.close(entry);
    if (this.focused && this.open().length === 0) this.giveFocusBack();
  }

  render(window: Window, cx: Context<NotificationStack>): IntoElement {
    if (this.entries.length === 0) return undefined;
    const shown = this.shown();
    const more = this.open().filter((entry) => !shown.includes(entry)).length;
    const stack = vFlex()
      .w96()
      .maxWFull()
      .gap2()
      .role("region")
      .ariaLabel("Notifications")
      // A press must not take the keyboard from what the user is typing in.
      .captureAnyMouseDown(() => window.preventDefault())
      .onHover((hovered) => this.pause(hovered, this.focused))
      .onFocusIn(() => this.pause(this.hovered, true))
      .onFocusOut(() => this.pause(this.hovered, false));
    if (more > 0) stack.child(this.renderWaiting(more, cx));
    stack.children(shown.map((entry) => this.renderEntry(entry)));
    const corner = vFlex().sizeFull().p4().itemsEnd().justifyEnd().child(stack);
    return div()
      .sizeFull()
      .onBoundsChange(() => this.time())
      .child(deferred(corner).withPriority(LAYER.notification));
  }

  private renderWaiting(count: number, cx: Context<NotificationStack>): IntoElement {
    const theme = cx.theme();
    const clear = new Button("clear").label("Clear all").text().xsmall();
    return hFlex()
      .selfEnd()
      .gap2()
      .px2p5()
      .border1()
      .roundedFull()
      .bg(theme.popover)
      .textXs()
      .textColor(theme.mutedForeground)
      .child(`${count} more`)
      .child(clear.onClick(() => this.remove()));
  }

  private renderEntry(entry: Entry): IntoElement {
    const card = notificationCard(entry.content, entry.focus, () => this.close(entry), this.cx.app);
    const fade = new Animation(FADE_MS).withEasing(easeOut);
    return entry.leaving
      ? card
          .ariaHidden()
          .pointerEventsNone()
          .tabStop(false)
          .skipTabStops()
          .withAnimation(`${entry.key} out`, fade, (it, gone) => it.opacity(1 - gone))
      : card.withAnimation(entry.key, fade, (it, come) => it.opacity(come).translate(0, (1 - come) * 12));
  }

  private open(): Entry[] {
    return this.entries.filter((entry) => !entry.leaving);
  }

  /** The newest that there is room for, and any that has the focus. */
  private shown(): Entry[] {
    const limit = clamp(Math.floor(this.window.viewportSize().height / ROOM_FOR_ONE), 1, MAX_SHOWN);
    const held = this.focused ? this.focusedEntry() : undefined;
    return this.entries.filter((entry, ix) => ix >= this.entries.length - limit || entry === held);
  }

  private focusedEntry(): Entry | undefined {
    return this.entries.find((entry) => entry.focus.containsFocused(this.window));
  }

  private pause(hovered: boolean, focused: boolean): void {
    this.hovered = hovered;
    if (focused !== this.focused) {
      this.topmost?.release();
      this.topmost = focused ? this.cx.new((own) => new OverlayEntry("passive", this.window, own)) : undefined;
    }
    this.focused = focused;
    this.time();
  }

  /** Starts and stops the countdowns. One runs while it is in sight, and neither the pointer nor the focus is here. */
  private time(): void {
    const { cx } = this;
    const shown = this.shown();
    for (const entry of this.open()) {
      const inSight = shown.includes(entry);
      const runs = inSight && !this.hovered && !this.focused && entry.remaining !== Infinity;
      if (runs && !entry.timer) {
        entry.since = cx.now();
        entry.timer = cx.setTimeout(() => this.close(entry), entry.remaining);
      } else if (!runs && entry.timer) {
        entry.timer.dispose();
        entry.timer = undefined;
        entry.remaining = Math.max(entry.remaining - (cx.now() - entry.since), inSight ? 0 : RETURN_MS);
      }
    }
  }

  private end({ timer, content: { onClose } }: Entry): void {
    timer?.dispose();
    if (onClose) this.cx.defer(() => onClose(this.window, this.cx.app));
  }

  private close(entry: Entry): void {
    if (entry.leaving) return;
    const { cx, window } = this;
    entry.leaving = true;
    this.end(entry);
    if (entry.focus.containsFocused(window)) {
      const next = this.open().at(-1);
      if (next) window.focus(next.focus);
      else this.giveFocusBack();
    }
    cx.setTimeout(() => {
      this.entries = this.entries.filter((other) => other !== entry);
      // A stack that is gone hears of neither the pointer nor the focus leaving.
      if (this.entries.length === 0) this.pause(false, false);
      else this.time();
      cx.notify();
    }, FADE_MS);
    cx.notify();
  }

  private giveFocusBack(): void {
    if (this.origin?.isShown(this.window)) this.window.focus(this.origin);
    else this.window.blur();
  }
}
