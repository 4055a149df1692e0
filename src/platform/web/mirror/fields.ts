import type { WindowHost } from "../../../core/host/platform.js";
import type { InputHandler, TextFieldState } from "../../../core/input/input-handler.js";
import type { SemanticsNode } from "../../../core/semantics/semantics.js";
import { activeElementNear, type Cleanup } from "../dom.js";
import type { Mirror } from "./mirror.js";
import type { MirrorNode } from "./mirror-node.js";
import { NativeField } from "./native-field.js";

const HISTORY: Readonly<Record<string, "undo" | "redo">> = { historyUndo: "undo", historyRedo: "redo" };

/** The mirror's native controls. The focused text field talks to the input handler; the others report values. */
export class Fields {
  private readonly fields = new WeakMap<EventTarget, NativeField>();

  constructor(
    private readonly mirror: Mirror,
    private readonly host: WindowHost,
    cleanup: Cleanup,
  ) {
    const root = mirror.element;
    const onActive = <E extends Event>(
      type: string,
      listener: (field: NativeField, handler: InputHandler, event: E) => void,
    ): void =>
      cleanup.listen<E>(root, type, (event) => {
        const field = this.active;
        const handler = host.inputHandler();
        if (field && handler && field.element === event.target) listener(field, handler, event);
      });

    onActive<InputEvent>("beforeinput", (field, handler, event) => {
      const type = HISTORY[event.inputType];
      if (!type) return field.reportSelection(handler);
      event.preventDefault();
      handler.edit({ type });
      this.refreshActive();
    });
    onActive("compositionstart", (field, handler) => {
      field.reportSelection(handler);
      field.show(handler.state());
      field.startComposition(handler);
      this.refreshActive();
    });
    onActive<CompositionEvent>("compositionupdate", (field, _, event) => field.updateComposition(event.data));
    cleanup.listen(root, "compositionend", (event) => {
      this.fields.get(event.target as EventTarget)?.endComposition();
      this.refreshActive();
    });
    for (const type of ["select", "selectionchange"])
      onActive(type, (field, handler) => field.reportSelection(handler));
    cleanup.listen<InputEvent>(root, "input", (event) => this.onInput(event));
    cleanup.listen<InputEvent>(root, "change", (event) => {
      // Some password managers send only this. The browser's own follows input events that we have handled.
      if (!event.isTrusted) this.onInput(event);
    });
  }

  /** The text field that has both the core's focus and the DOM's. */
  get active(): NativeField | undefined {
    const control = this.mirror.tree.focused?.control;
    return control && control === activeElementNear(control) ? this.fields.get(control) : undefined;
  }

  /** Writes a node's value into its native control. */
  update({ node, control }: MirrorNode): void {
    const element = control as HTMLInputElement;
    if (node.textField) {
      const field = this.fields.get(element) ?? new NativeField(element);
      this.fields.set(element, field);
      const state = this.stateOf(node);
      if (state) field.show(state);
      this.place(field, node);
    } else {
      const value = String(node.states.valueNow ?? "");
      if (element.value !== value) element.value = value;
    }
  }

  /** Shows every text field's latest text, without waiting for a pass. */
  refreshAll(): void {
    const { active } = this;
    for (const { node, control } of this.mirror.tree.controls) {
      const field = this.fields.get(control);
      const state = field && field !== active && this.host.textFieldState?.(node);
      if (state) field.show(state);
    }
    if (active) this.refreshActive();
  }

  /** Shows the focused field's latest text, selection and caret. Cheap enough for every frame. */
  refreshActive(): void {
    const field = this.active;
    const handler = field && this.host.inputHandler();
    const node = this.mirror.tree.focused?.node;
    if (!field || !handler || !node) return;
    field.show(handler.state());
    this.place(field, node);
  }

  /** `node` is from a snapshot, and the field may be ahead of it. */
  private stateOf(node: SemanticsNode): TextFieldState | undefined {
    const { host } = this;
    return host.textFieldState?.(node) ?? (node.focused ? host.inputHandler()?.state() : undefined) ?? node.textField;
  }

  private place(field: NativeField, { bounds, visibleBounds, focused }: SemanticsNode): void {
    const caret = focused && field.composingFor ? this.host.inputHandler()?.caretBounds() : undefined;
    // Shrunk onto the painted caret, the element has its own caret there, and so the input method's candidate window.
    const area = caret ? { ...caret, width: 2 } : focused ? visibleBounds : bounds;
    // Typing scrolls the native caret into view, which would move the page if it lay outside the window.
    const isOutOfSight = focused && (visibleBounds.width <= 0 || visibleBounds.height <= 0);
    field.moveTo(isOutOfSight ? { x: 0, y: 0, width: 2, height: 20 } : area, bounds);
  }

  private onInput(event: InputEvent): void {
    const element = event.target as HTMLInputElement;
    const mirrored = this.mirror.tree.closest(element);
    if (!mirrored) return;
    const field = this.fields.get(element);
    const handler = field && field === this.active ? this.host.inputHandler() : field?.composingFor;
    const history = HISTORY[event.inputType];
    if (field && handler && event.inputType && !history) field.reportInput(handler);
    else {
      const { value } = element;
      field?.invalidate();
      if (history) handler?.edit({ type: history });
      // Autofill, password managers and assistive tools set the whole value.
      else if (field ? value !== this.stateOf(mirrored.node)?.text || handler : value !== "") {
        this.host.semanticsAction(mirrored.node.id, { type: "setValue", value });
      }
      // Puts back a value that the app refused.
      this.mirror.changed();
    }
    // An edit may move the focus, as in a row of one-digit fields, and the next key must follow it.
    this.mirror.focus.settle();
  }
}
