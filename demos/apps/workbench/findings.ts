import {
  type AppContext,
  type Context,
  div,
  type Entity,
  hFlex,
  Icon,
  IconName,
  type IndexPath,
  type IntoElement,
  List,
  type ListDelegate,
  ListItem,
  styledText,
  type Window,
} from "gpui-canvas";
import type { Editors } from "./editors.js";
import type { Project } from "./project.js";
import { type Finding, MOST_MATCHES, problemsOf, search } from "./scan.js";

function note(text: string, cx: AppContext): IntoElement {
  return div().px2().py1p5().textSm().textColor(cx.theme().mutedForeground).child(text);
}

function place({ path, line }: Finding, cx: AppContext): IntoElement {
  return div().truncate().textXs().textColor(cx.theme().mutedForeground).child(`${path}:${line}`);
}

/** Places in the project's files. */
abstract class Findings implements ListDelegate {
  found: readonly Finding[] = [];

  constructor(protected readonly project: Entity<Project>) {}

  abstract refresh(): void;
  abstract renderItem(ix: IndexPath, window: Window, cx: AppContext): IntoElement;

  itemsCount(): number {
    return this.found.length;
  }
}

export class Problems extends Findings {
  refresh(): void {
    this.found = problemsOf(this.project.read());
  }

  renderItem(ix: IndexPath, _window: Window, cx: AppContext): IntoElement {
    const finding = this.found[ix.row];
    const icon = finding.isError
      ? new Icon(IconName.CircleX).textColor(cx.theme().danger).ariaLabel("Error")
      : new Icon(IconName.TriangleAlert).textColor(cx.theme().warning).ariaLabel("Warning");
    const text = div().flex1().truncate().child(finding.text);
    return new ListItem(ix).minH7().child(
      hFlex()
        .gap2()
        .children([icon.small(), text, place(finding, cx)]),
    );
  }

  renderEmpty(_window: Window, cx: AppContext): IntoElement {
    return note("No problems.", cx);
  }
}

export class Matches extends Findings {
  private query = "";

  refresh(): void {
    this.found = search(this.project.read(), this.query);
  }

  performSearch(query: string): void {
    this.query = query;
    this.refresh();
  }

  renderItem(ix: IndexPath, _window: Window, cx: AppContext): IntoElement {
    const finding = this.found[ix.row];
    const { text, at, start, end } = finding;
    const mark = { start: at, end: at + end - start, backgroundColor: cx.theme().selection };
    return new ListItem(ix).child(styledText(text).withHighlights([mark]).truncate()).child(place(finding, cx));
  }

  renderSectionFooter(_section: number, _window: Window, cx: AppContext): IntoElement {
    return this.found.length === MOST_MATCHES && note(`Only the first ${MOST_MATCHES} are listed.`, cx);
  }

  renderInitial(_window: Window, cx: AppContext): IntoElement {
    return note("Finds text in every file, saved or not.", cx);
  }
}

/** A list that keeps up with the project, and opens the place that is chosen. */
export function findingsList<D extends Findings>(
  delegate: D,
  project: Entity<Project>,
  editors: Entity<Editors>,
  window: Window,
  cx: Context<List<D>>,
): List<D> {
  delegate.refresh();
  cx.observe(project, () => {
    delegate.refresh();
    cx.notify();
  });
  cx.subscribe(cx.entity(), (_list, _entity, event) => {
    if (event.type !== "Confirm") return;
    const finding = delegate.found[event.ix.row];
    editors.read().open(finding.path, finding);
  });
  return new List(delegate, window, cx);
}
