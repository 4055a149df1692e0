import type { Context, Entity, FocusHandle, Subscription, Window } from "../../core/index.js";
import { ScrollStrategy, UniformListScrollHandle } from "../../elements/list/index.js";
import { countOf } from "../collection/count.js";
import { type CursorMove, type CursorRows, labelFinder, moveCursor, nextEnabled } from "../collection/cursor.js";
import { TypeAhead } from "../common/type-ahead.js";
import { InputState } from "../input/input-state.js";
import { ScrollbarState } from "../scroll/scrollbar-state.js";
import { Catalog, type Listing, type SelectOption } from "./options.js";
import { OptionSearch } from "./search.js";
import type { SelectState } from "./select-state.js";

/** An unfinished search replaces the list once it can fill it, so that the popup does not flicker. */
const ENOUGH_TO_SHOW = 30;
const ANNOUNCE_AFTER_MS = 500;

/** A select's state, shared by `SelectState` and `Select`: the options, the values, and the open list. */
export class SelectModel<O extends SelectOption> {
  readonly focus: FocusHandle;
  readonly scroll = new UniformListScrollHandle();
  readonly scrollbar = new ScrollbarState();
  readonly typeAhead = new TypeAhead();
  catalog = new Catalog<O>([], "options");
  listing: Listing<O> = this.catalog.all;
  /** Each value with the last option that had it, in the order chosen. */
  chosen = new Map<string, O | undefined>();
  multiple = false;
  /** The search field, if there is one. */
  input: Entity<InputState> | undefined;
  isOpen = false;
  /** Once it has opened upwards it stays there, however short a search makes it. */
  opensAbove = false;
  /** As last rendered. */
  rowHeight = 0;
  /** The highlighted row, or -1. */
  active = -1;
  /** What put the highlight there. */
  private movedBy: "opening" | "search" | "keys" | "pointer" = "opening";
  private search: OptionSearch<O> | undefined;
  private timer: Subscription | undefined;

  constructor(
    private readonly window: Window,
    readonly cx: Context<SelectState<O>>,
  ) {
    this.focus = cx.focusHandle();
    cx.onFocusOut(this.focus, window, () => this.close());
  }

  get isSearching(): boolean {
    return this.search?.isDone === false;
  }

  setSearchable(searchable: boolean): void {
    const { cx, window } = this;
    if (searchable === (this.input !== undefined)) return;
    this.close();
    this.input?.release();
    this.input = searchable ? cx.new<InputState>((own) => new InputState(window, own).autocomplete("off")) : undefined;
    if (!this.input) return;
    this.input.read(cx).focusHandle().tabStop(false);
    cx.subscribe(this.input, (_state, _input, event) => event.type === "Change" && this.isOpen && this.filter());
  }

  setCatalog(catalog: Catalog<O>): void {
    const highlighted = this.listing.choiceAt(this.active);
    this.catalog = catalog;
    this.setValues([...this.chosen.keys()]);
    if (!this.isOpen) this.listing = catalog.all;
    else {
      // Finish the search now, or the old options would stay listed and could be chosen.
      const row = highlighted && catalog.byValue.get(highlighted.value)?.row;
      this.filter(row);
      this.finishSearch();
    }
  }

  setValues(values: readonly string[]): void {
    const { chosen, catalog } = this;
    this.chosen = new Map(values.map((value) => [value, catalog.byValue.get(value)?.option ?? chosen.get(value)]));
    this.cx.notify();
  }

  /** Sets the values for the user, which emits `Change` if they differ. */
  change(values: readonly string[]): void {
    if (values.length === this.chosen.size && values.every((value) => this.chosen.has(value))) return;
    this.setValues(values);
    this.cx.emit({ type: "Change", value: values[0], values });
  }

  remove(value: string): void {
    this.change([...this.chosen.keys()].filter((other) => other !== value));
  }

  /** `query` is what was typed on the closed select. */
  open(query = ""): void {
    if (this.isOpen) return;
    const { window, cx } = this;
    const input = this.input?.read(cx);
    this.isOpen = true;
    this.opensAbove = false;
    input?.setValue(query, window, cx);
    input?.setSelection({ start: query.length, end: query.length }, window, cx);
    this.filter();
    window.focus(input?.focusHandle() ?? this.focus, { reveal: false });
    cx.emit({ type: "Open" });
  }

  close(): void {
    if (!this.isOpen) return;
    const { window, cx } = this;
    this.isOpen = false;
    this.stopSearch();
    this.typeAhead.reset();
    if (this.hasFocusInSearch()) window.focus(this.focus, { reveal: false });
    cx.notify();
    cx.emit({ type: "Close" });
  }

  /** Closes, and takes a single option that was reached by keyboard. */
  commit(): void {
    if (!this.isOpen) return;
    if (!this.multiple && (this.movedBy === "keys" || this.movedBy === "search")) this.confirm();
    this.close();
  }

  confirm(): void {
    // The best match may be in a slice that has not been searched yet.
    if (this.movedBy === "search") this.finishSearch();
    this.choose(this.listing.choiceAt(this.active));
  }

  choose(option: O | undefined): void {
    if (!option) return;
    const { value } = option;
    if (!this.multiple) {
      this.change([value]);
      this.close();
    } else if (this.chosen.has(value)) this.remove(value);
    else this.change([...this.chosen.keys(), value]);
    // The next thing typed starts another search.
    if (this.isOpen) this.input?.read(this.cx).selectAll(this.window, this.cx);
  }

  move(move: CursorMove): void {
    if (this.search && this.listing !== this.search.found) this.finishSearch();
    this.highlight(moveCursor(this.cursorRows(), this.active < 0 ? undefined : this.active, move) ?? -1, "keys");
  }

  /** The pointer moved over a row. */
  point(row: number): void {
    if (row === this.active || !this.listing.choiceAt(row)) return;
    this.active = row;
    this.movedBy = "pointer";
    this.cx.notify();
  }

  /** A key typed `text` while the focus was on the select itself. */
  type(text: string): void {
    if (this.input) {
      const input = this.input.read(this.cx);
      if (!this.isOpen) this.open(text);
      else input.insert(text, this.window, this.cx);
      input.focus(this.window);
      return;
    }
    const hasCursor = this.isOpen || this.chosen.size > 0;
    this.open();
    const { listing } = this;
    const current = hasCursor ? this.active : -1;
    const find = labelFinder(this.cursorRows(), (row) => listing.entryAt(row)?.option.label);
    const row = this.typeAhead.type(text, this.cx.now(), current, listing.rows.length, find);
    if (row >= 0) this.highlight(row, "keys");
  }

  hasFocusInSearch(): boolean {
    return this.input !== undefined && this.window.focused() === this.input.read(this.cx).focusHandle();
  }

  private cursorRows(): CursorRows {
    const { listing, rowHeight } = this;
    return {
      count: listing.rows.length,
      viewHeight: this.scroll.bounds().height,
      heightOf: () => rowHeight,
      isEnabled: (row) => listing.choiceAt(row) !== undefined,
    };
  }

  private highlight(row: number, by: SelectModel<O>["movedBy"]): void {
    this.active = row;
    this.movedBy = by;
    // Going up to the first option of a group brings its heading along.
    const isBelowHeading = row > 0 && !this.listing.entryAt(row - 1);
    const showsHeading = isBelowHeading && (row - 1) * this.rowHeight < this.scroll.offset().y;
    if (by === "keys") this.scroll.scrollToItem(showsHeading ? row - 1 : row, ScrollStrategy.Nearest);
    else this.scroll.scrollToItem(row, ScrollStrategy.Center);
    this.cx.notify();
  }

  /** Lists what matches the search field. Without a query, the highlight goes to `row` or else to the value. */
  private filter(row?: number): void {
    const { all, byValue } = this.catalog;
    const query = this.input?.read(this.cx).value() ?? "";
    this.stopSearch();
    if (query.trim() !== "") {
      this.search = new OptionSearch(all, query);
      this.movedBy = "search";
      this.continueSearch(this.search);
      return;
    }
    const [value] = this.chosen.keys();
    const wanted = row ?? byValue.get(value)?.row ?? -1;
    this.listing = all;
    this.highlight(all.choiceAt(wanted) ? wanted : (nextEnabled(this.cursorRows(), 0, 1) ?? -1), "opening");
  }

  private continueSearch(search: OptionSearch<O>): void {
    const { cx } = this;
    const { found } = search;
    this.timer?.dispose();
    search.runSlice();
    if (search.isDone || found.rows.length >= ENOUGH_TO_SHOW) {
      const isNew = this.listing !== found;
      this.listing = found;
      if (isNew || (this.movedBy === "search" && this.active !== search.best)) this.highlight(search.best, "search");
    }
    this.timer = search.isDone
      ? cx.setTimeout(() => this.window.announce(countOf(found.optionCount, "result")), ANNOUNCE_AFTER_MS)
      : cx.setTimeout(() => this.continueSearch(search), 0);
    cx.notify();
  }

  private finishSearch(): void {
    while (this.search && !this.search.isDone) this.continueSearch(this.search);
  }

  private stopSearch(): void {
    this.timer?.dispose();
    this.search = undefined;
  }
}
