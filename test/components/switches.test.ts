import {
  Accordion,
  AccordionItem,
  Alert,
  Badge,
  Button,
  Checkbox,
  Divider,
  div,
  Field,
  Input,
  Label,
  ListItem,
  Popover,
  Radio,
  RadioGroup,
  Switch,
  Tab,
  Tabs,
  uniformList,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";
import { showTable } from "./table-support.js";

type Apply = <T>(builder: T) => T;

const tabs = (tab) => new Tabs("tabs").onClose(() => {}).children([new Tab("a").label("One"), tab]);
const choices = (radio) => new RadioGroup("size").child("Small").child(radio);
const section = () => new AccordionItem("a").title("Delivery");

/** A view around one builder, and those switches of the builder that show. */
const CASES: Record<string, [(apply: Apply) => unknown, string]> = {
  div: [(apply) => apply(div().child("Note")), "ariaHidden"],
  Button: [
    (apply) =>
      div()
        .flex()
        .child(apply(new Button("b").label("Save"))),
    "disabled loading selected outline compact",
  ],
  Checkbox: [(apply) => apply(new Checkbox("c").label("Done")), "checked defaultChecked disabled invalid"],
  Switch: [(apply) => apply(new Switch("s").label("On")), "checked disabled"],
  Input: [(apply) => apply(new Input("i").value("Text")), "readOnly disabled appearance"],
  Label: [(apply) => apply(new Label("Secret")), "masked"],
  Badge: [(apply) => apply(new Badge("New")), "outline dot"],
  Alert: [(apply) => apply(Alert.info("a", "Saved")), "banner"],
  Divider: [(apply) => apply(Divider.horizontal()), "dashed"],
  ListItem: [(apply) => apply(new ListItem("row").child("Row")), "selected disabled"],
  Tab: [(apply) => tabs(apply(new Tab("b").label("Two"))), "disabled closable"],
  Tabs: [(apply) => apply(tabs(new Tab("b").label("Two"))), "vertical"],
  Radio: [(apply) => choices(apply(new Radio("large").label("Large"))), "disabled"],
  RadioGroup: [(apply) => apply(choices("Large")), "horizontal disabled"],
  Accordion: [(apply) => apply(new Accordion("a").child(section())), "bordered disabled"],
  AccordionItem: [(apply) => new Accordion("a").child(apply(section())), "disabled"],
  Field: [(apply) => apply(new Field("name").label("Name").child(new Input("i"))), "required"],
  Popover: [
    (apply) => apply(new Popover("p").trigger(new Button("b").label("More")).child("Card")),
    "open defaultOpen",
  ],
};
const ON_BY_DEFAULT = ["appearance"];

describe.each(Object.entries(CASES))("%s", (_name, [view, switches]) => {
  async function look(apply: Apply) {
    const t = await show(() => div().p2().child(view(apply)), { width: 240, height: 120, reducedMotion: true });
    await t.advance(500);
    return `${t.outline()}\n${Buffer.from(t.png()).toString("base64")}`;
  }

  test.each(switches.split(" "))("%s() is on, and an undefined value leaves the default", async (name) => {
    const called = (...args) => look((builder) => builder[name](...args));
    const on = await called(true);
    expect(await called(false)).not.toBe(on);
    expect(await called()).toBe(on);
    expect(await called(undefined)).toBe(await called(ON_BY_DEFAULT.includes(name)));
  });
});

describe("undefined leaves a default that is not simply off", () => {
  test("a table selects several rows", async () => {
    const { t } = await showTable({ state: (state) => state.multiple(undefined) });
    expect(t.getByRole("grid").states.multiSelectable).toBe(true);
  });

  test("a table of selectable cells has lines between its columns", async () => {
    const look = async (table) => (await showTable({ state: (state) => state.cellSelectable(), table })).t.png();
    const usual = await look((table) => table);
    expect(await look((table) => table.columnLines(undefined))).toEqual(usual);
    expect(await look((table) => table.columnLines(false))).not.toEqual(usual);
  });

  test("a list with another role gives its items none", async () => {
    const rows = () => uniformList("rows", 3, (range) => range.map((ix) => div().h6().child(ix))).role("feed");
    expect((await show(() => rows().itemRoles(undefined))).allByRole("listitem")).toHaveLength(0);
    expect((await show(() => rows().itemRoles())).allByRole("listitem")).toHaveLength(3);
  });

  test("a popover opens by itself", async () => {
    const t = await show(() => new Popover("p").trigger(new Button("b").label("More")).child("Card").open(undefined));
    t.click(t.getByRole("button"));
    expect(t.queryByText("Card")).toBeDefined();
  });
});
