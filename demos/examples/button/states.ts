import { Button, type Context, hFlex, IconName, type IntoElement, type Render, type Window } from "gpui-canvas";

export class States implements Render {
  saving = false;
  starred = true;

  save(window: Window, cx: Context<States>): void {
    this.saving = true;
    cx.notify();
    cx.setTimeout(() => {
      this.saving = false;
      window.pushNotification("Draft saved", cx);
      cx.notify();
    }, 1500);
  }

  render(_window: Window, cx: Context<States>): IntoElement {
    const save = cx.listener((view, _event, window) => view.save(window, cx));
    const star = cx.listener((view) => {
      view.starred = !view.starred;
      cx.notify();
    });
    return hFlex()
      .flexWrap()
      .gap2()
      .child(new Button("save").icon(IconName.Save).label("Save").primary().loading(this.saving).onClick(save))
      .child(new Button("publish").label("Publish").outline().disabled())
      .child(new Button("star").icon(IconName.Star).label("Star").ghost().selected(this.starred).onClick(star));
  }
}
