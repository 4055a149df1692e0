import type { AriaRelations, AriaStates, Role } from "../semantics/semantics.js";
import { Styled } from "../style/styled.js";
import { Interactivity } from "./interactivity.js";

type Value<Name extends keyof AriaStates> = AriaStates[Name] | undefined;

/** The ARIA methods of every element. Passing `undefined` leaves a state out. */
export abstract class Accessible extends Styled {
  /** @internal */
  interactivity: Interactivity | undefined = undefined;

  /** @internal */
  interact(): Interactivity {
    this.interactivity ??= new Interactivity();
    return this.interactivity;
  }

  /** What the element is to assistive tools. */
  role(role: Role | undefined): this {
    this.interact().role = role;
    return this;
  }

  /** Sets any number of ARIA states. */
  aria(states: AriaStates): this {
    const interactivity = this.interact();
    interactivity.aria = interactivity.aria ? { ...interactivity.aria, ...states } : states;
    return this;
  }

  /** The role and ARIA states set so far, for an enhancer that fills in what is missing. */
  semantics(): Readonly<AriaStates & { role?: Role; ariaId?: string }> {
    return { ...this.interactivity?.aria, role: this.interactivity?.role, ariaId: this.interactivity?.ariaId };
  }

  /** Names the element if it has a role and nothing else names it, and otherwise describes it, as HTML's `title`. */
  ariaTitle(title: string | undefined): this {
    this.interact().title = title;
    return this;
  }

  /** Hides the element, and all inside it, from assistive tools. */
  ariaHidden(hidden = arguments.length === 0): this {
    this.interact().ariaHidden = hidden;
    return this;
  }

  /** A name, unique in the window, by which other elements refer to this one. */
  ariaId(id: string | undefined): this {
    this.interact().ariaId = id;
    return this;
  }

  /** The element's name, where its text does not give one. */
  ariaLabel(label: Value<"label">): this {
    return this.aria({ label });
  }

  /** More about the element, read after its name. */
  ariaDescription(description: Value<"description">): this {
    return this.aria({ description });
  }

  /** What to call the role. */
  ariaRoleDescription(roleDescription: Value<"roleDescription">): this {
    return this.aria({ roleDescription });
  }

  /** The keys that trigger the element. */
  ariaKeyShortcuts(keyShortcuts: Value<"keyShortcuts">): this {
    return this.aria({ keyShortcuts });
  }

  /** Whether it is checked. */
  ariaChecked(checked: Value<"checked">): this {
    return this.aria({ checked });
  }

  /** Whether a toggle button is down. */
  ariaPressed(pressed: Value<"pressed">): this {
    return this.aria({ pressed });
  }

  /** Whether it is selected. */
  ariaSelected(selected: Value<"selected">): this {
    return this.aria({ selected });
  }

  /** Whether what it controls is open. */
  ariaExpanded(expanded: Value<"expanded">): this {
    return this.aria({ expanded });
  }

  /** Whether it is disabled. Listeners are not affected. */
  ariaDisabled(disabled: Value<"disabled">): this {
    return this.aria({ disabled });
  }

  /** Whether its value is fixed. */
  ariaReadOnly(readOnly: Value<"readOnly">): this {
    return this.aria({ readOnly });
  }

  /** Whether it needs a value. */
  ariaRequired(required: Value<"required">): this {
    return this.aria({ required });
  }

  /** Whether its value is wrong. */
  ariaInvalid(invalid: Value<"invalid">): this {
    return this.aria({ invalid });
  }

  /** Whether it is loading. */
  ariaBusy(busy: Value<"busy">): this {
    return this.aria({ busy });
  }

  /** Makes the rest of the window inert for Tab and for assistive tools. */
  ariaModal(modal: Value<"modal">): this {
    return this.aria({ modal });
  }

  /** Whether several of its items can be selected. */
  ariaMultiSelectable(multiSelectable: Value<"multiSelectable">): this {
    return this.aria({ multiSelectable });
  }

  /** Has changes to its text announced. */
  ariaLive(live: Value<"live">): this {
    return this.aria({ live });
  }

  /** Marks the current one of a set. */
  ariaCurrent(current: Value<"current">): this {
    return this.aria({ current });
  }

  /** What it opens. */
  ariaHasPopup(hasPopup: Value<"hasPopup">): this {
    return this.aria({ hasPopup });
  }

  /** Its direction. */
  ariaOrientation(orientation: Value<"orientation">): this {
    return this.aria({ orientation });
  }

  /** How a column is sorted. */
  ariaSort(sort: Value<"sort">): this {
    return this.aria({ sort });
  }

  /** The depth of a heading or tree item, from 1. */
  ariaLevel(level: Value<"level">): this {
    return this.aria({ level });
  }

  /** Its position among its like, from 1. */
  ariaPosInSet(posInSet: Value<"posInSet">): this {
    return this.aria({ posInSet });
  }

  /** How many of its like there are, shown or not. */
  ariaSetSize(setSize: Value<"setSize">): this {
    return this.aria({ setSize });
  }

  /** How many rows there are, shown or not. */
  ariaRowCount(rowCount: Value<"rowCount">): this {
    return this.aria({ rowCount });
  }

  /** Its row, from 1. */
  ariaRowIndex(rowIndex: Value<"rowIndex">): this {
    return this.aria({ rowIndex });
  }

  /** How many columns there are, shown or not. */
  ariaColCount(colCount: Value<"colCount">): this {
    return this.aria({ colCount });
  }

  /** Its column, from 1. */
  ariaColIndex(colIndex: Value<"colIndex">): this {
    return this.aria({ colIndex });
  }

  /** Its least value. */
  ariaValueMin(valueMin: Value<"valueMin">): this {
    return this.aria({ valueMin });
  }

  /** Its greatest value. */
  ariaValueMax(valueMax: Value<"valueMax">): this {
    return this.aria({ valueMax });
  }

  /** Its value. */
  ariaValueNow(valueNow: Value<"valueNow">): this {
    return this.aria({ valueNow });
  }

  /** Its value in words. */
  ariaValueText(valueText: Value<"valueText">): this {
    return this.aria({ valueText });
  }

  /** The `ariaId` of the element that names this one. */
  ariaLabelledBy(id: string | undefined): this {
    return relate(this, { labelledBy: id });
  }

  /** The `ariaId` of the element that describes this one. */
  ariaDescribedBy(id: string | undefined): this {
    return relate(this, { describedBy: id });
  }

  /** The `ariaId` of the element that this one controls. */
  ariaControls(id: string | undefined): this {
    return relate(this, { controls: id });
  }

  /** The `ariaId` of the element that is current while this one has the focus. */
  ariaActiveDescendant(id: string | undefined): this {
    return relate(this, { activeDescendant: id });
  }

  /** The `ariaId` of the element that says what is wrong with this one. */
  ariaErrorMessage(id: string | undefined): this {
    return relate(this, { errorMessage: id });
  }
}

function relate<T extends Accessible>(element: T, relations: AriaRelations<string>): T {
  const interactivity = element.interact();
  interactivity.relations = { ...interactivity.relations, ...relations };
  return element;
}
