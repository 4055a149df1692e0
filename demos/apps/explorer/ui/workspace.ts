import {
  Alert,
  Button,
  type Context,
  confirm,
  div,
  type Entity,
  type FocusHandle,
  hFlex,
  type IntoElement,
  Notification,
  type Render,
  TableAction,
  vFlex,
  type Window,
} from "gpui-canvas";
import { Find, Redo, Save, Undo } from "../actions.js";
import { ENCODINGS, firstUnencodable } from "../csv/encoding.js";
import type { Choices } from "../csv/format.js";
import type { Edit } from "../csv/sheet.js";
import { CsvDocument, type OpenedFile } from "../document.js";
import { FilterBar } from "./filter-bar.js";
import { openFormatDialog } from "./format-dialog.js";
import { Grid } from "./grid.js";
import { statusBar } from "./status-bar.js";
import { SummaryPanel } from "./summary-panel.js";
import { type Commands, titleBar } from "./title-bar.js";
import { brief, counted } from "./wording.js";

/** In a narrower window the buttons lose their labels. */
const NARROW = 560;
/** In a narrower window the summary starts closed, and lies below the table. */
const WIDE = 1000;

/** All that is on screen for one open file. */
export class Workspace implements Render {
  readonly document: Entity<CsvDocument>;
  private readonly grid: Entity<Grid>;
  private readonly filterBar: Entity<FilterBar>;
  private readonly summary: Entity<SummaryPanel>;
  private readonly focus: FocusHandle;
  private showsNotes = true;

  constructor(
    opened: OpenedFile,
    private readonly reread: (choices: Choices) => void,
    private readonly window: Window,
    private readonly cx: Context<Workspace>,
  ) {
    const document = cx.new<CsvDocument>((own) => new CsvDocument(opened, own));
    const chartable = Math.max(
      0,
      opened.data.fields.findLastIndex(({ kind }) => kind === "number"),
    );
    const currentColumn = (): number =>
      document.read(cx).summaryColumn ?? this.grid.read(cx).table.read(cx).selectedCell()?.[1] ?? chartable;
    this.document = document;
    this.focus = cx.focusHandle().tabStop(false);
    this.grid = cx.new<Grid>((own) => new Grid(document, window, own));
    this.filterBar = cx.new<FilterBar>(
      (own) => new FilterBar(document, currentColumn, () => this.focusTable(), window, own),
    );
    this.summary = cx.new<SummaryPanel>((own) => new SummaryPanel(document, window, own));
    if (window.viewportSize().width >= WIDE) document.read(cx).setSummaryColumn(chartable);
    cx.subscribe(document, (_workspace, _document, event) => {
      if (event.type === "Failed") window.pushNotification(Notification.error(event.message).id("explorer-failed"), cx);
    });
  }

  hasUnsavedEdits(): boolean {
    const { cx } = this;
    return this.document.read(cx).hasUnsavedEdits() || this.grid.read(cx).editor.read(cx).hasDraft();
  }

  /** Whether any cell differs from the file that was opened, saved or not. */
  hasEdits(): boolean {
    return this.hasUnsavedEdits() || this.document.read(this.cx).canUndo();
  }

  /** Enough for the shortcuts to work, and for Down to enter the table. */
  focusSelf(): void {
    this.window.focus(this.focus);
  }

  focusTable(): void {
    this.grid.read(this.cx).focus();
  }

  render(window: Window, cx: Context<Workspace>): IntoElement {
    const theme = cx.theme();
    const document = this.document.read(cx);
    const { width } = window.viewportSize();
    const commands: Commands = {
      dispatch: (action) => window.dispatchAction(action, cx, this.focus),
      exportShown: () => this.save(true),
      changeFormat: () => this.changeFormat(),
    };
    const reveal = (edit: Edit | undefined): unknown => edit && this.grid.read(cx).reveal(edit);
    const side = div().flexNone().child(this.summary);
    const body = (width >= WIDE ? div().flex() : vFlex())
      .flex1()
      .minH0()
      .child(div().flex1().minW0().minH0().child(this.grid));
    if (document.summaryColumn !== undefined) {
      body.child(width >= WIDE ? side.w(272).borderL1() : side.h1_2().maxH80().borderT1());
    }
    return vFlex()
      .sizeFull()
      .trackFocus(this.focus)
      .onKeyDown(({ keystroke }) => {
        if (keystroke.key !== "down" || !this.focus.isFocused(window)) return;
        this.focusTable();
        window.dispatchAction(new TableAction.SelectDown(), cx);
        cx.stopPropagation();
      })
      .onAction(Save, () => this.save(false))
      .onAction(Find, () => this.filterBar.read(cx).search.read(cx).focus(window))
      .onAction(Undo, () => reveal(document.undo()))
      .onAction(Redo, () => reveal(document.redo()))
      .child(titleBar(document, commands, width < NARROW, theme))
      .child(this.renderNotes(document.sheet.data.notes))
      .child(this.filterBar)
      .child(body)
      .child(statusBar(document, commands.changeFormat, theme));
  }

  private renderNotes(notes: readonly string[]): IntoElement {
    if (!this.showsNotes || notes.length === 0) return undefined;
    const change = new Button("change").label("Change the format…").outline().xsmall().my(-3);
    return Alert.info("notes")
      .banner()
      .small()
      .flexNone()
      .onClose(() => {
        this.showsNotes = false;
        this.focusTable();
        this.cx.notify();
      })
      .child(
        hFlex()
          .itemsStart()
          .justifyBetween()
          .flexWrap()
          .gap3()
          .child(
            vFlex()
              .gap1()
              .children(notes.map((note) => div().child(note))),
          )
          .child(change.onClick(() => this.changeFormat())),
      );
  }

  private changeFormat(): void {
    const { choices, sheet } = this.document.read(this.cx);
    openFormatDialog({ choices, format: sheet.data.format }, this.reread, this.window, this.cx);
  }

  private async save(shownOnly: boolean): Promise<void> {
    const { window, cx } = this;
    const editor = this.grid.read(cx).editor.read(cx);
    editor.finish();
    if (editor.place) return;
    const document = this.document.read(cx);
    const unencodable = document.unencodableEdits();
    const asUtf8 = unencodable.length > 0;
    if (asUtf8 && !(await this.mayConvert(unencodable))) return;
    const name = await document.save({ shownOnly, asUtf8 });
    if (!name) return;
    const message = `Sent ${name} to your downloads${asUtf8 ? ", as UTF-8" : ""}.`;
    window.pushNotification(Notification.success(message).id("explorer-edit"), cx);
  }

  private mayConvert([first, ...others]: readonly Edit[]): Promise<boolean> {
    const { fields, format } = this.document.read(this.cx).sheet.data;
    const character = firstUnencodable(first.text, format.encoding);
    const more = others.length > 0 ? `, nor all of ${counted(others.length, "other cell")}` : "";
    this.grid.read(this.cx).reveal(first);
    return confirm(this.window, this.cx, {
      title: "Save as UTF-8?",
      description:
        `${ENCODINGS[format.encoding]} cannot hold the “${character}” of “${brief(first.text)}” in ` +
        `${fields[first.column].name}${more}. UTF-8 can, but the whole file is then converted.`,
      confirmLabel: "Save as UTF-8",
    });
  }
}
