import {
  Anchor,
  type App,
  Avatar,
  Button,
  div,
  HoverCard,
  hFlex,
  Icon,
  IconName,
  type IntoElement,
  openDialog,
  type Theme,
  vFlex,
  type Window,
} from "gpui-canvas";
import { AtSign, Languages, RadioTower } from "lucide";
import { ME, type Member } from "./members.js";

/** Puts a member's handle into the composer. */
export type Mention = (member: Member, window: Window) => void;

export function avatar(member: Member, size: number): IntoElement {
  return new Avatar().name(member.handle.replaceAll("-", " ")).size(size).ariaHidden();
}

export function presenceDot({ online }: Member, theme: Theme): IntoElement {
  const dot = div().size2().flexNone().roundedFull();
  return online ? dot.bg(theme.success) : dot.border1().borderColor(theme.mutedForeground);
}

function profile(member: Member, theme: Theme): IntoElement {
  const fact = (icon: IconName, text: string): IntoElement =>
    hFlex().gap2().child(new Icon(icon).small().textColor(theme.mutedForeground)).child(text);
  const presence = hFlex()
    .gap1p5()
    .textXs()
    .textColor(theme.mutedForeground)
    .child(presenceDot(member, theme))
    .child(member.online ? "Online" : "Away");
  return vFlex()
    .gap3()
    .textSm()
    .child(
      hFlex()
        .gap3()
        .child(avatar(member, 44))
        .child(
          vFlex()
            .gap0p5()
            .child(div().fontSemibold().child(`@${member.handle}`))
            .child(presence),
        ),
    )
    .child(
      vFlex()
        .gap1p5()
        .child(fact(IconName.User, member.job))
        .child(fact(RadioTower, member.station))
        .child(fact(Languages, `Writes in ${member.language}`)),
    );
}

function mentionButton(member: Member, mention: Mention): IntoElement {
  if (member === ME) return undefined;
  return new Button("mention")
    .label("Mention")
    .icon(AtSign)
    .small()
    .outline()
    .onClick((_event, window) => mention(member, window));
}

/** Shows a member's profile while the pointer rests on `trigger`. */
export function profileCard(id: string, trigger: IntoElement, member: Member, mention: Mention): IntoElement {
  return new HoverCard(id)
    .trigger(trigger)
    .anchor(Anchor.TopLeft)
    .openDelay(400)
    .w64()
    .content((_state, _window, cx) =>
      vFlex().gap3().child(profile(member, cx.theme())).child(mentionButton(member, mention)),
    );
}

/** The same profile for a key or a finger, which cannot hover. */
export function openProfile(member: Member, mention: Mention, window: Window, cx: App): void {
  openDialog(window, cx, (dialog) =>
    dialog
      .ariaLabel(`Profile of ${member.handle}`)
      .w80()
      .child(profile(member, cx.theme()))
      .child(
        mentionButton(member, () => {
          dialog.close();
          mention(member, window);
        }),
      ),
  );
}
