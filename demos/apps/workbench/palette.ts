import {
  type AppContext,
  type Context,
  div,
  type Entity,
  type FocusHandle,
  FontWeight,
  hFlex,
  Icon,
  type IconName,
  type IndexPath,
  type IntoElement,
  Kbd,
  List,
  type ListDelegate,
  ListItem,
  type ModalHandle,
  openDialog,
  styledText,
  type Window,
} from "gpui-canvas";
import { COMMANDS } from "./commands.js";
import { type FuzzyMatch, fuzzyMatch } from "./fuzzy.js";

export interface Choice {
  readonly title: string;
  readonly icon?: IconName;
  /** As in a key binding. */
  readonly keys?: readonly string[];
  run(): void;
}

export interface Picker {
  readonly name: string;
  readonly placeholder: string;
  readonly choices: readonly Choice[];
}

class Choices implements ListDelegate {
  matches: readonly (FuzzyMatch & { readonly choice: Choice })[] = [];

  constructor(private readonly all: readonly Choice[]) {
    this.filter("");
  }

  itemsCount(): number {
    return this.matches.length;
  }

  performSearch(query: string): void {
    this.filter(query);
  }

  renderItem(ix: IndexPath, _window: Window, cx: AppContext): IntoElement {
    const { choice, offsets } = this.matches[ix.row];
    const { blue, mutedForeground } = cx.theme();
    const marks = offsets.map((start) => ({ start, end: start + 1, color: blue, fontWeight: FontWeight.SEMIBOLD }));
    const title = hFlex()
      .gap2()
      .child(choice.icon && new Icon(choice.icon).textColor(mutedForeground))
      .child(styledText(choice.title).withHighlights(marks).flex1().truncate());
    const caps = (choice.keys ?? []).map((keys) => new Kbd(keys).small());
    return new ListItem(ix).child(title.children(caps));
  }

  renderEmpty(_window: Window, cx: AppContext): IntoElement {
    return div().py6().textCenter().textColor(cx.theme().mutedForeground).child("Nothing matches.");
  }

  private filter(query: string): void {
    const matches = this.all.flatMap((choice) => {
      const match = fuzzyMatch(query, choice.title);
      return match ? { ...match, choice } : [];
    });
    this.matches = matches.sort((a, b) => b.score - a.score);
  }
}

/** Opens a searchable list at the top of the window, and runs what is chosen once it has closed. */
export function openPicker<T>({ name, placeholder, choices }: Picker, window: Window, cx: Context<T>): ModalHandle {
  const delegate = new Choices(choices);
  const list: Entity<List<Choices>> = cx.new((own) =>
    new List(delegate, window, own)
      .ariaLabel(name)
      .searchLabel(name)
      .searchPlaceholder(placeholder)
      .autoSelect()
      .maxH(328),
  );
  const handle = openDialog(
    window,
    cx,
    (dialog) =>
      dialog
        .ariaLabel(name)
        .closeButton(false)
        .flush()
        .w(540)
        .selfStart()
        .mt(window.viewportSize().height > 520 ? 80 : 0)
        .child(list),
    { owns: [list] },
  );
  cx.subscribe(list, (_view, _list, event) => {
    if (event.type !== "Confirm") return;
    const { choice } = delegate.matches[event.ix.row];
    handle.close();
    choice.run();
  });
  return handle;
}

/** The commands, each with the keys that the keymap has for it at `focus`, or in `editor` if it goes there. */
export function commandPicker(focus: FocusHandle, editor: FocusHandle | undefined, window: Window): Picker {
  const choices = COMMANDS.filter(({ needsFile }) => editor || !needsFile).map(
    ({ title, action, inEditor }): Choice => {
      const target = (inEditor && editor) || focus;
      return {
        title,
        keys: window.bindingsForAction(action, target).map(({ keys }) => keys),
        run(): void {
          window.focus(target);
          window.dispatchAction(action, target);
        },
      };
    },
  );
  return { name: "Commands", placeholder: "Run a command…", choices };
}
