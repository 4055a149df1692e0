import {
  Button,
  type Context,
  div,
  hFlex,
  type IntoElement,
  ListAlignment,
  ListState,
  list,
  Range,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

const SENTENCES = [
  "The tide gauge is back online.",
  "Shall we move the survey to Thursday?",
  "I checked the north transect twice, and the second count agrees with last week's to within three per cent.",
  "Sounds good.",
  "Bring the spare batteries, because the cold drains them faster than the manual admits.",
];

function message(serial: number): { text: string; own: boolean } {
  const parts = Array.from({ length: 1 + (serial % 3) }, (_, ix) => SENTENCES[(serial * 7 + ix) % SENTENCES.length]);
  return { text: parts.join(" "), own: serial % 4 === 1 };
}

export class Chat implements Render {
  private readonly messages = Array.from({ length: 5000 }, (_, serial) => message(serial));
  private readonly state = new ListState(this.messages.length, ListAlignment.Bottom);

  render(_window: Window, cx: Context<Chat>): IntoElement {
    const theme = cx.theme();
    const bubble = (ix: number): IntoElement => {
      const { text, own } = this.messages[ix];
      const body = div().maxW3_4().px3().py2().rounded(theme.radiusLg).child(text);
      if (own) body.bg(theme.primary).textColor(theme.primaryForeground);
      else body.bg(theme.secondary);
      return hFlex()
        .when(own, (row) => row.justifyEnd())
        .child(body);
    };
    return vFlex()
      .gap3()
      .child(
        list(this.state, bubble)
          .ariaLabel("Messages")
          .h(280)
          .p4()
          .gap2()
          .border1()
          .rounded(theme.radius)
          .textSm()
          .scrollable(),
      )
      .child(
        hFlex()
          .gap2()
          .flexWrap()
          .child(
            new Button("new")
              .label("Add a message")
              .small()
              .onClick(() => this.insert(this.messages.length, 1)),
          )
          .child(
            new Button("old")
              .label("Add 100 at the start")
              .small()
              .onClick(() => this.insert(0, 100)),
          ),
      );
  }

  private insert(at: number, count: number): void {
    this.messages.splice(at, 0, ...Array.from({ length: count }, (_, ix) => message(this.messages.length + ix)));
    this.state.splice(new Range(at, at), count);
  }
}
