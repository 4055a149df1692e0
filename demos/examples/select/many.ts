import {
  type Context,
  type Entity,
  type IntoElement,
  type Render,
  Select,
  type SelectGroup,
  SelectState,
  type Window,
} from "gpui-canvas";

const COLOURS = ["Amber", "Azure", "Coral", "Ivory", "Jade", "Lilac", "Ochre", "Russet", "Slate", "Teal"];
const PARTS = ["bolt", "bracket", "clamp", "gasket", "hinge", "pulley", "rivet", "spring", "valve", "washer"];

function catalogue(): SelectGroup[] {
  return COLOURS.map((colour, group) => ({
    label: `${colour} range`,
    options: Array.from({ length: 10_000 }, (_, ix) => {
      const value = String(group * 10_000 + ix).padStart(5, "0");
      return { value, label: `${colour} ${PARTS[ix % 10]} ${Math.floor(ix / 10) + 1}`, description: value };
    }),
  }));
}

export class Many implements Render {
  private readonly part: Entity<SelectState>;

  constructor(window: Window, cx: Context<Many>) {
    this.part = cx.new((cx) => new SelectState(window, cx).searchable().options(catalogue()));
  }

  render(): IntoElement {
    return new Select(this.part)
      .ariaLabel("Part")
      .placeholder("One of 100,000 parts")
      .searchPlaceholder("Search by name or number…")
      .empty("No such part")
      .cleanable()
      .maxW80();
  }
}
