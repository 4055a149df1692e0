import {
  Button,
  type Context,
  div,
  ExternalFiles,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class DropZone implements Render {
  files: readonly File[] = [];

  render(_window: Window, cx: Context<DropZone>): IntoElement {
    const theme = cx.theme();
    const take = (files: readonly File[]): void => {
      this.files = files;
      cx.notify();
    };
    const choose = async (): Promise<void> => take(await cx.promptForFiles({ multiple: true }));
    return vFlex()
      .itemsCenter()
      .p8()
      .gap3()
      .border1()
      .borderDashed()
      .borderColor(theme.input)
      .rounded(theme.radiusLg)
      .textSm()
      .textCenter()
      .dragOver(ExternalFiles, (style) => style.bg(theme.dropTarget).borderColor(theme.dragBorder))
      .onDrop(ExternalFiles, ({ files }) => take(files))
      .child(div().textColor(theme.mutedForeground).child("Drop files here. They stay on your machine."))
      .child(new Button("choose").label("Choose files").outline().onClick(choose))
      .children(this.files.map((file) => `${file.name}, ${file.size.toLocaleString()} bytes`));
  }
}
