import {
  Button,
  type Context,
  div,
  IconName,
  type IntoElement,
  type Render,
  Tab,
  Tabs,
  type Window,
} from "gpui-canvas";

export class Documents implements Render {
  names = ["agenda", "budget", "contacts", "ideas", "itinerary", "minutes", "packing", "recipes"].map(
    (name) => `${name}.md`,
  );
  current = this.names[0];
  created = 0;

  render(_window: Window, cx: Context<Documents>): IntoElement {
    const select = cx.listener((view, name: string) => {
      view.current = name;
      cx.notify();
    });
    const close = cx.listener((view, name: string) => {
      view.names = view.names.filter((other) => other !== name);
      cx.notify();
    });
    const add = cx.listener((view) => {
      view.current = `untitled-${++view.created}.md`;
      view.names.push(view.current);
      cx.notify();
    });
    const tabs = this.names.map((name) =>
      new Tab(name)
        .icon(IconName.FileText)
        .label(name)
        .closable()
        .child(div().p4().textSm().child(`This is ${name}.`)),
    );
    return new Tabs("documents")
      .withVariant("document")
      .ariaLabel("Documents")
      .h40()
      .border1()
      .roundedLg()
      .overflowHidden()
      .selected(this.current)
      .onChange(select)
      .onClose(close)
      .suffix(new Button("new-document").icon(IconName.Plus).ghost().xsmall().onClick(add))
      .children(tabs);
  }
}
