import {
  Alert,
  Button,
  type Context,
  ExternalFiles,
  hFlex,
  Icon,
  IconName,
  type IntoElement,
  parseThemes,
  type Render,
  type Task,
  type Theme,
  vFlex,
  type Window,
} from "gpui-canvas";

/** A little over what `parseThemes` accepts, so that a huge file is refused without being read whole. */
const MOST_BYTES = 6_000_000;

export class ThemeFiles implements Render {
  themes = new Map<string, Theme>();
  problems: Array<{ file: string; message: string }> = [];
  task: Task | undefined;

  open(files: readonly File[], cx: Context<ThemeFiles>): void {
    if (files.length === 0) return;
    this.task?.dispose();
    this.task = cx.spawn(async (self, task) => {
      const read = async (file: File): Promise<Theme[]> => parseThemes(await file.slice(0, MOST_BYTES).arrayBuffer());
      const results = await Promise.allSettled(files.map(read));
      self.update(task, (view) => {
        const themes = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
        view.problems = results.flatMap((result, ix) =>
          result.status === "rejected" ? { file: files[ix].name, message: result.reason.message } : [],
        );
        for (const theme of themes) view.themes.set(theme.name, theme);
        if (themes.length > 0) cx.setTheme(themes.find(({ mode }) => mode === cx.theme().mode) ?? themes[0]);
        cx.notify();
      });
    });
  }

  render(_window: Window, cx: Context<ThemeFiles>): IntoElement {
    const { input, dragBorder, dropTarget, mutedForeground, radiusLg, name: current } = cx.theme();
    const browse = async (): Promise<void> => {
      const files = await cx.promptForFiles({ accept: [".json", ".jsonc"], multiple: true });
      cx.weakEntity().update(cx, (view) => view.open(files, cx));
    };
    const dropZone = vFlex()
      .itemsCenter()
      .gap3()
      .p6()
      .border1()
      .borderDashed()
      .borderColor(input)
      .rounded(radiusLg)
      .textSm()
      .textColor(mutedForeground)
      .dragOver(ExternalFiles, (style) => style.borderColor(dragBorder).bg(dropTarget))
      .onDrop(
        ExternalFiles,
        cx.listener((view, dropped: ExternalFiles) => view.open(dropped.files, cx)),
      )
      .child(new Icon(IconName.Palette).size6())
      .child("Drop theme files here")
      .child(new Button("open").icon(IconName.FolderOpen).label("Open a theme file").outline().onClick(browse));
    const choices = [...this.themes].map(([name, theme]) =>
      new Button(name)
        .label(name)
        .outline()
        .small()
        .selected(name === current)
        .onClick(() => cx.setTheme(theme)),
    );
    return vFlex()
      .gap3()
      .child(dropZone)
      .children(this.problems.map(({ file, message }, ix) => Alert.error(ix, message).title(`Cannot use ${file}`)))
      .child(choices.length > 0 && hFlex().flexWrap().gap2().children(choices));
  }
}
