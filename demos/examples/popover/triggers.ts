import {
  type AppContext,
  Button,
  div,
  hFlex,
  Icon,
  IconName,
  type IntoElement,
  MouseButton,
  Popover,
  type Window,
} from "gpui-canvas";

export function triggers(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const note = (text: string): IntoElement => div().p3().textSm().child(text);
  return hFlex()
    .flexWrap()
    .gap4()
    .child(
      new Popover("icon")
        .trigger(new Icon(IconName.Info).size5().ariaLabel("About billing"))
        .child(note("Invoices go out monthly.")),
    )
    .child(
      new Popover("text")
        .trigger(div().textSm().underline().cursorPointer().child("Net 30"))
        .child(note("Due within 30 days.")),
    )
    .child(
      new Popover("right")
        .mouseButton(MouseButton.Right)
        .trigger(new Button("right").label("Right-click").outline())
        .child(note("A long press or Enter opens it too.")),
    )
    .child(
      new Popover("outer").trigger(new Button("outer").label("Nested").outline()).child(
        hFlex()
          .p3()
          .child(
            new Popover("inner")
              .trigger(new Button("inner").label("One more"))
              .child(note("Escape closes only this one.")),
          ),
      ),
    )
    .child(
      new Popover("unstyled")
        .noStyle()
        .overlayClosable()
        .trigger(new Button("unstyled").label("Own look").outline())
        .child(
          div()
            .roundedXl()
            .shadowXl()
            .bg(theme.primary)
            .textColor(theme.primaryForeground)
            .child(note("Styled from nothing.")),
        ),
    );
}
