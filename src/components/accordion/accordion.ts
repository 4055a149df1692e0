import type { App, ElementId, FocusHandle, IntoElement, Listener, Window } from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";
import { checkChoice } from "../common/checks.js";
import { CONTROL } from "../common/look.js";
import { SizedComponent } from "../common/sized.js";
import { reportRejection } from "../common/thenables.js";
import { AccordionAction, bindAccordionKeys } from "./actions.js";
import { AccordionItem } from "./item.js";
import { Section } from "./section.js";

interface AccordionState {
  open: readonly string[];
  headers: ReadonlyMap<string, FocusHandle>;
}

/** A stack of sections that open and close. It keeps which are open itself unless it is given `open`. */
export class Accordion extends SizedComponent {
  private items: AccordionItem[] = [];
  private allowsMany = false;
  private isBordered = false;
  private isDisabled = false;
  private level = 3;
  private controlled: readonly string[] | undefined;
  private initial: readonly string[] = [];
  private changeListener: Listener<string[]> | undefined;

  constructor(id: ElementId) {
    super();
    this.elementId = id;
  }

  /** Adds a section. */
  child(item: AccordionItem): this {
    return this.children([item]);
  }

  /** Adds several sections. */
  children(items: Iterable<AccordionItem>): this {
    this.items = [...this.items, ...items];
    const values = new Set<string>();
    for (const item of this.items) {
      if (!(item instanceof AccordionItem)) throw new Error("Accordion: every child must be an AccordionItem");
      if (values.has(item.value)) throw new Error(`Accordion: two items have the value ${JSON.stringify(item.value)}`);
      values.add(item.value);
    }
    return this;
  }

  /** Lets several sections be open. By default, opening one closes the rest. */
  multiple(multiple = arguments.length === 0): this {
    this.allowsMany = multiple;
    return this;
  }

  /** Draws it as a card. */
  bordered(bordered = arguments.length === 0): this {
    this.isBordered = bordered;
    return this;
  }

  /** Disables every section. */
  disabled(disabled = arguments.length === 0): this {
    this.isDisabled = disabled;
    return this;
  }

  /** The level of the headers as headings; 3 by default. */
  headingLevel(level: number): this {
    this.level = checkChoice(level, [1, 2, 3, 4, 5, 6], "headingLevel");
    return this;
  }

  /** The values of the open sections, for a view that keeps them and updates them in `onChange`. */
  open(values: readonly string[]): this {
    this.controlled = values;
    return this;
  }

  /** The sections that are open at first. */
  defaultOpen(values: readonly string[]): this {
    this.initial = values;
    return this;
  }

  /** The user opened or closed a section. The listener gets all that are now open, from top to bottom. */
  onChange(listener: Listener<string[]>): this {
    this.changeListener = listener;
    return this;
  }

  /** Builds the sections. */
  render(window: Window, app: App): IntoElement {
    bindAccordionKeys(app);
    const { items, level, componentSize: size, isBordered } = this;
    const entity = window.useKeyedState<AccordionState>("accordion", app, () => ({
      open: this.initial,
      headers: new Map(),
    }));
    const state = entity.read(app);
    const open = new Set(this.controlled ?? state.open);
    const handles = items.map(({ value }) => state.headers.get(value) ?? app.focusHandle());
    state.headers = new Map(items.map(({ value }, ix) => [value, handles[ix]]));
    const usable = handles.filter((_, ix) => !items[ix].parts.disabled);

    const toggle = (toggled: string, cx: App): void => {
      const opens = (value: string): boolean =>
        value === toggled ? !open.has(value) : this.allowsMany && open.has(value);
      const next = items.map(({ value }) => value).filter(opens);
      entity.update(cx, (kept, own) => {
        kept.open = next;
        own.notify();
      });
      reportRejection(cx, this.changeListener?.([...next], window, cx));
    };
    const goTo = (ix: number): void => usable.at(ix % usable.length)?.focus(window);
    const sections = items.map((item, ix) => {
      const focus = handles[ix];
      const listen = (button: Div): Div =>
        button
          .keyContext("AccordionHeader")
          .onClick((_event, _window, cx) => toggle(item.value, cx))
          .onAction(AccordionAction.FocusNext, () => goTo(usable.indexOf(focus) + 1))
          .onAction(AccordionAction.FocusPrevious, () => goTo(usable.indexOf(focus) - 1))
          .onAction(AccordionAction.FocusFirst, () => goTo(0))
          .onAction(AccordionAction.FocusLast, () => goTo(-1));
      const isDisabled = this.isDisabled || item.parts.disabled === true;
      const isLast = ix === items.length - 1;
      return new Section(item, {
        isOpen: open.has(item.value),
        isDisabled,
        isLast,
        isInset: isBordered,
        size,
        level,
        focus,
        listen,
      });
    });

    const { card, cardForeground, radiusLg } = app.theme();
    return div()
      .textSize(CONTROL[size].textSize)
      .when(isBordered, (root) => root.border1().rounded(radiusLg).bg(card).textColor(cardForeground))
      .refine(this)
      .children(sections)
      .children(this.childElements);
  }
}
