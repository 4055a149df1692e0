import {
  Button,
  type Context,
  div,
  type Entity,
  hFlex,
  IconName,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";
import type { Example, Page } from "./page.js";
import { sourceView } from "./source-view.js";

/** One example in its card. */
class ExampleCard implements Render {
  private readonly view: Entity<Render>;
  private showsSource = false;

  constructor(
    private readonly example: Example,
    window: Window,
    cx: Context<ExampleCard>,
  ) {
    this.view = example.build(window, cx as unknown as Context<object>);
  }

  render(window: Window, cx: Context<ExampleCard>): IntoElement {
    const theme = cx.theme();
    const { title, description, source } = this.example;
    const toggle = new Button("source")
      .label("Source")
      .icon(IconName.Code)
      .ghost()
      .small()
      .selected(this.showsSource)
      .ariaLabel(`Source of ${title}`)
      .ariaExpanded(this.showsSource)
      .onClick(
        cx.listener((card) => {
          card.showsSource = !card.showsSource;
          cx.notify();
        }),
      );
    const name = div().role("heading").ariaLevel(2).flex1().fontSemibold().child(title);
    const heading = vFlex()
      .child(hFlex().gap3().child(name).child(toggle))
      .whenSome(description, (column, text) =>
        column.child(div().textSm().textColor(theme.mutedForeground).child(text)),
      );
    return vFlex()
      .gap3()
      .child(heading)
      .child(
        div()
          .border1()
          .rounded(theme.radiusLg)
          .child(
            div()
              .p(window.viewportSize().width < 600 ? 12 : 24)
              .child(this.view),
          )
          .child(this.showsSource && sourceView(source, `Source of ${title}`, cx.app)),
      );
  }
}

/** The open page. It owns the views of its examples, so leaving it releases them. */
export class PageView implements Render {
  private readonly application: Entity<Render> | undefined;
  private readonly cards: Entity<ExampleCard>[] = [];

  constructor(
    private readonly title: string,
    private readonly page: Page,
    window: Window,
    cx: Context<PageView>,
  ) {
    if ("application" in page) this.application = page.application(window, cx as unknown as Context<object>);
    else
      this.cards = page.examples.map((example) => cx.new<ExampleCard>((own) => new ExampleCard(example, window, own)));
  }

  render(window: Window, cx: Context<PageView>): IntoElement {
    if (this.application) return div().sizeFull().role("region").ariaLabel(this.title).child(this.application);
    const narrow = window.viewportSize().width < 600;
    const introduction = vFlex()
      .gap1()
      .child(div().role("heading").ariaLevel(1).text2xl().fontSemibold().letterSpacing(-0.4).child(this.title))
      .child(div().textColor(cx.theme().mutedForeground).child(this.page.description));
    return div()
      .id("page")
      .sizeFull()
      .role("region")
      .ariaLabel(this.title)
      .child(
        vFlex()
          .wFull()
          .maxW(960)
          .mxAuto()
          .px(narrow ? 16 : 40)
          .pt8()
          .pb16()
          .gap10()
          .child(introduction)
          .children(this.cards),
      )
      .scrollable("vertical");
  }
}
