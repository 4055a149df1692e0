import { FontWeight, type IntoElement, styledText, type Theme } from "gpui-canvas";
import { MEMBERS } from "./members.js";

const MARKUP = /(`[^`\n]+`|@[a-z-]*[a-z])/;
const ONLY_EMOJI = /^(?:\p{Extended_Pictographic}|\p{Emoji_Modifier}|\u200d|\ufe0f){1,12}$/u;

/** A message's words, with `code` and @mentions marked, or enlarged if they are only a few emoji. */
export function messageText(text: string, theme: Theme): IntoElement {
  const styled = styledText().maxWFull();
  if (ONLY_EMOJI.test(text)) return styled.span(text).text3xl();
  for (const [ix, part] of text.split(MARKUP).entries()) {
    if (ix % 2 === 1 && part.startsWith("`")) {
      styled.span(part.slice(1, -1), { fontFamily: theme.monoFontFamily, backgroundColor: theme.muted });
    } else if (MEMBERS.some(({ handle }) => part === `@${handle}`)) {
      styled.span(part, { fontWeight: FontWeight.MEDIUM, backgroundColor: theme.blue.opacity(0.16) });
    } else styled.span(part);
  }
  return styled;
}
