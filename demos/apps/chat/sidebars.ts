import {
  Badge,
  type Div,
  div,
  hFlex,
  Icon,
  type IntoElement,
  innerFocusRing,
  type Theme,
  vFlex,
  type Window,
} from "gpui-canvas";
import { Hash } from "lucide";
import type { Conversation } from "./conversation.js";
import { MEMBERS, type Member } from "./members.js";
import { avatar, type Mention, openProfile, presenceDot, profileCard } from "./profile.js";

function entry(id: string, theme: Theme): Div {
  return hFlex()
    .id(id)
    .role("button")
    .focusable()
    .flexNone()
    .h8()
    .px2()
    .gap2()
    .textSm()
    .rounded(theme.radius)
    .cursorPointer()
    .hover((style) => style.bg(theme.sidebarAccent))
    .focusVisible(innerFocusRing);
}

function heading(text: string, theme: Theme): IntoElement {
  return div().px2().pt3().pb1().textXs().fontMedium().textColor(theme.mutedForeground).child(text);
}

export function channelList(
  conversations: readonly Conversation[],
  current: number,
  open: (ix: number, window: Window) => void,
  theme: Theme,
): Div {
  const row = ({ channel, unread }: Conversation, ix: number): IntoElement =>
    entry(channel.name, theme)
      .ariaCurrent(ix === current ? "page" : undefined)
      .ariaDescription(unread > 0 ? `${unread} unread` : undefined)
      .when(ix === current, (chosen) => chosen.bg(theme.sidebarAccent).fontMedium())
      .onClick((_event, window) => open(ix, window))
      .child(new Icon(Hash).small().textColor(theme.mutedForeground))
      .child(div().flex1().truncate().child(channel.name))
      .child(new Badge().count(unread).small());
  return vFlex()
    .role("navigation")
    .ariaLabel("Channels")
    .gap0p5()
    .child(heading("Channels", theme))
    .children(conversations.map(row));
}

export function memberList(mention: Mention, theme: Theme): Div {
  const row = (member: Member): IntoElement => {
    const trigger = entry(member.handle, theme)
      .onClick((_event, window, cx) => openProfile(member, mention, window, cx))
      .child(avatar(member, 24))
      .child(div().flex1().truncate().child(member.handle))
      .child(presenceDot(member, theme));
    return profileCard(member.handle, trigger, member, mention);
  };
  const group = (title: string, online: boolean): IntoElement => {
    const members = MEMBERS.filter((member) => member.online === online);
    return vFlex()
      .role("group")
      .ariaLabel(title)
      .child(heading(`${title} · ${members.length}`, theme))
      .children(members.map(row));
  };
  return div().child(group("Online", true)).child(group("Away", false));
}
