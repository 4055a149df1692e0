import { type App, Component, Entity, type IntoElement, type Length, type Window } from "../../core/index.js";
import { vFlex } from "../../elements/index.js";
import type { ListDelegate } from "../list/delegate.js";
import type { List } from "../list/list.js";

/** Shows a `List` as other components show their state: style calls and listeners apply to a frame around it. */
export class ListView<D extends ListDelegate = ListDelegate> extends Component {
  private limit: Length | undefined;
  private name: string | undefined;

  constructor(private readonly list: Entity<List<D>>) {
    super();
    if (!(list instanceof Entity)) throw new Error("new ListView(): expected the entity of a List");
  }

  /** Makes the list as high as its items, up to `height`. Otherwise it fills its parent. */
  override maxH(height: Length): this {
    this.limit = height;
    return this;
  }

  /** What screen readers call the list. */
  override ariaLabel(label: string | undefined): this {
    this.name = label;
    return this;
  }

  /** Builds the frame. */
  render(window: Window, cx: App): IntoElement {
    const { list, limit, name } = this;
    const applied = window
      .useKeyedState(list.entityId, () => ({ limit: undefined as unknown, name: undefined as unknown }))
      .read();
    if (JSON.stringify([limit, name]) !== JSON.stringify([applied.limit, applied.name])) {
      list.update(cx, (state, own) => {
        if (limit !== undefined || applied.limit !== undefined) state.maxH(limit as Length);
        if (name !== undefined || applied.name !== undefined) state.ariaLabel(name);
        own.notify();
      });
      Object.assign(applied, { limit, name });
    }
    return vFlex()
      .wFull()
      .overflowHidden()
      .when(limit === undefined, (frame) => frame.hFull())
      .refine(this)
      .child(list);
  }
}
