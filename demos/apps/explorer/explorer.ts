import {
  Alert,
  Button,
  type Context,
  confirm,
  div,
  type Entity,
  ExternalFiles,
  type FocusHandle,
  hFlex,
  type IntoElement,
  Progress,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";
import { BINDINGS, Open } from "./actions.js";
import { type Choices, MAX_FILE_BYTES, Refusal } from "./csv/format.js";
import { openFormatDialog } from "./ui/format-dialog.js";
import { fileSize } from "./ui/wording.js";
import { Workspace } from "./ui/workspace.js";
import { Client } from "./work/client.js";
import type { Connect } from "./work/protocol.js";

const FILE_TYPES = [".csv", ".tsv", ".tab", ".txt", "text/csv", "text/tab-separated-values"];
/** For a smaller file, a progress bar would only flash. */
const QUICK_BYTES = 1_000_000;

/** The CSV explorer. It opens files, and keeps the one it has until the next has been read. */
export class Explorer implements Render {
  private workspace: Entity<Workspace> | undefined;
  private opening: { readonly file: File; readonly client: Client; share: number } | undefined;
  private failure: { readonly title: string; readonly message: string; readonly remedies?: IntoElement } | undefined;
  private readonly focus: FocusHandle;

  constructor(
    first: File,
    private readonly connect: Connect,
    private readonly window: Window,
    private readonly cx: Context<Explorer>,
  ) {
    this.focus = cx.focusHandle().tabStop(false);
    cx.bindDefaultKeys(BINDINGS);
    cx.onRelease(() => this.opening?.client.close());
    this.read(first, {});
  }

  hasUnsavedEdits(): boolean {
    return this.workspace?.read(this.cx).hasUnsavedEdits() ?? false;
  }

  /** The explorer's keys work only while it has the focus. */
  takeFocus(): void {
    this.workspace?.read(this.cx).focusTable();
  }

  render(_window: Window, cx: Context<Explorer>): IntoElement {
    const theme = cx.theme();
    const dropHint = vFlex()
      .absolute()
      .inset2()
      .itemsCenter()
      .justifyCenter()
      .border2()
      .borderDashed()
      .borderColor(theme.dragBorder)
      .rounded(theme.radiusLg)
      .bg(theme.dropTarget)
      .textBase()
      .fontMedium()
      .ariaHidden()
      .child("Drop to open");
    // The hint lies behind this, where it takes no clicks.
    const content = vFlex()
      .sizeFull()
      .bg(theme.background)
      .dragOver(ExternalFiles, (style) => style.opacity(0.1))
      .child(this.renderProgress())
      .child(this.renderFailure())
      .child(div().flex1().minH0().child(this.workspace));
    return vFlex()
      .sizeFull()
      .textSm()
      .keyContext("Explorer")
      .trackFocus(this.focus)
      .onAction(Open, () => this.choose())
      .onDrop(ExternalFiles, ({ files }) => this.open(files))
      .child(dropHint)
      .child(content);
  }

  private renderProgress(): IntoElement {
    if (!this.opening || this.opening.file.size < QUICK_BYTES) return undefined;
    const { file, share } = this.opening;
    const label = `Reading ${file.name}`;
    return hFlex()
      .flexNone()
      .h10()
      .px3()
      .gap3()
      .borderB1()
      .child(div().minW0().truncate().child(label))
      .child(
        new Progress("reading")
          .flex1()
          .minW16()
          .ariaLabel(label)
          .value(share * 100),
      )
      .child(
        new Button("cancel")
          .label("Cancel")
          .ghost()
          .small()
          .onClick(() => this.reset()),
      );
  }

  private renderFailure(): IntoElement {
    if (!this.failure) return undefined;
    const { title, message, remedies } = this.failure;
    return Alert.error("failure", message)
      .title(title)
      .banner()
      .flexNone()
      .onClose(() => this.reset())
      .child(remedies);
  }

  private async choose(): Promise<void> {
    this.open(await this.cx.promptForFiles({ accept: FILE_TYPES }));
  }

  private open(files: readonly File[]): void {
    const [file] = files;
    if (!file) return;
    if (files.length > 1) {
      this.fail(`${files.length} files were dropped`, "Open one at a time.");
    } else if (file.size > MAX_FILE_BYTES) {
      const limit = fileSize(MAX_FILE_BYTES);
      this.fail(`Could not open ${file.name}`, `It has ${fileSize(file.size)}, and the limit is ${limit}.`);
    } else {
      this.read(file, {});
    }
  }

  private async read(file: File, choices: Choices): Promise<void> {
    const { window, cx } = this;
    this.reset();
    const client = new Client(this.connect);
    const opening = { file, client, share: 0 };
    this.opening = opening;
    try {
      const data = await client.call("open", { file, choices }, (share) => {
        opening.share = share;
        cx.notify();
      });
      // Asked only now, as the open file can be edited while the next is read.
      const replaces = data && (await this.mayReplace(file));
      if (this.opening !== opening || cx.entity().released) return;
      if (!replaces) return this.reset();
      this.opening = undefined;
      const isFirst = !this.workspace;
      this.workspace?.release();
      const reread = (chosen: Choices): unknown => this.read(file, chosen);
      this.workspace = cx.new<Workspace>((own) => new Workspace({ file, choices, data, client }, reread, window, own));
      // Nobody asked for the first file, so its table gets no focus ring.
      if (isFirst) this.workspace.read(cx).focusSelf();
      else this.takeFocus();
      window.announce(`Opened ${file.name}. ${data.notes.join(" ")}`);
      cx.notify();
    } catch (error) {
      const remedies = error instanceof Refusal ? this.renderRemedies(file, choices, error) : undefined;
      this.fail(`Could not open ${file.name}`, (error as Error).message, remedies);
    }
  }

  private async mayReplace(file: File): Promise<boolean> {
    const workspace = this.workspace?.read(this.cx);
    const isReread = workspace?.document.read(this.cx).file === file;
    if (!workspace || !(isReread ? workspace.hasEdits() : workspace.hasUnsavedEdits())) return true;
    return confirm(this.window, this.cx, {
      title: "Discard your edits?",
      description: isReread
        ? "The file is read again as it was opened, without your edits."
        : `They have not been saved, and opening ${file.name} closes this file.`,
      confirmLabel: "Discard",
      destructive: true,
    });
  }

  private renderRemedies(file: File, choices: Choices, { retry }: Refusal): IntoElement {
    if (!retry) return undefined;
    const reread = (chosen: Choices): unknown => this.read(file, chosen);
    const button = (label: string): Button => new Button(label).label(label).outline().small();
    return hFlex()
      .flexWrap()
      .pt1p5()
      .gap2()
      .child(button(retry.label).onClick(() => reread({ ...choices, ...retry.choices })))
      .child(button("Format…").onClick((_event, window, cx) => openFormatDialog({ choices }, reread, window, cx)));
  }

  private fail(title: string, message: string, remedies?: IntoElement): void {
    this.reset();
    this.failure = { title, message, remedies };
  }

  /** Stops any reading, and takes any failure away. */
  private reset(): void {
    this.opening?.client.close();
    this.opening = undefined;
    this.failure = undefined;
    this.cx.notify();
  }
}
