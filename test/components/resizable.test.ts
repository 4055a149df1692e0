import {
  Axis,
  Button,
  div,
  type Entity,
  hResizable,
  type IntoElement,
  PANEL_MIN_SIZE,
  Pixels,
  px,
  type ResizablePanel,
  ResizablePanelGroup,
  ResizableState,
  relative,
  rems,
  resizablePanel,
  type SavedPanelSizes,
  vFlex,
  vResizable,
} from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { mountApp } from "../support/app.js";
import { Random } from "../support/random.js";

interface Layout {
  readonly t: TestWindow<unknown>;
  readonly state: Entity<ResizableState>;
  readonly events: number[][];
  sizes(): number[];
  drag(handle: number, pixels: number): void;
}

type Build = (state: Entity<ResizableState>, inner: Entity<ResizableState>) => IntoElement;

async function open(build: Build, saved?: SavedPanelSizes | string): Promise<Layout> {
  let state!: Entity<ResizableState>;
  const events: number[][] = [];
  const t = await mountApp((window, cx) =>
    cx.new((cx) => {
      state = ResizableState.create(cx);
      const inner = ResizableState.create(cx);
      if (saved) state.update(cx, (state, cx) => state.restoreSizes(saved, window, cx));
      cx.subscribe(state, (_view, _state, { type }) => type === "Resized" && events.push(state.read(cx).sizes()));
      return { render: (): IntoElement => build(state, inner) };
    }),
  );
  const drag = (handle: number, pixels: number): void => {
    const { bounds, states } = t.allByRole("separator")[handle];
    const from = { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 };
    t.drag(from, states.orientation === "vertical" ? { ...from, x: from.x + pixels } : { ...from, y: from.y + pixels });
  };
  const sizes = (): number[] => {
    t.system.draw();
    return state
      .read(t.app)
      .sizes()
      .map((size) => Math.round(size * 1000) / 1000);
  };
  return { t: t as TestWindow<unknown>, state, events, sizes, drag };
}

const row = (panels: () => ResizablePanel[], saved?: SavedPanelSizes | string): Promise<Layout> =>
  open((state) => hResizable("row", state).children(panels()), saved);

const three = (): ResizablePanel[] => [
  resizablePanel().size(px(200)).sizeRange(px(150), px(400)).ariaLabel("Left").child("left"),
  resizablePanel().id("middle").child("middle"),
  resizablePanel().size(px(250)).child("right"),
];

describe("layout", () => {
  test("sized panels keep their size, the others absorb a change, and only then are all scaled", async () => {
    const { t, sizes, events } = await row(three);
    expect(sizes()).toEqual([200, 350, 250]);
    expect(t.boundsOf("middle")).toEqual({ x: 200, y: 0, width: 350, height: 600 });
    t.resize(1000, 600);
    expect(sizes()).toEqual([200, 550, 250]);
    t.resize(505, 600);
    expect(sizes()).toEqual([180, PANEL_MIN_SIZE, 225]);
    t.resize(175, 600);
    expect(sizes()).toEqual([75, 50, 50]);
    t.resize(800, 600);
    expect(sizes()).toEqual([200, 350, 250]);
    expect(events).toEqual([]);
  });

  test("groups nest as children and through group(), on both axes", async () => {
    const { t, sizes, drag } = await open((outer, inner) =>
      vFlex()
        .sizeFull()
        .child(div().h(40))
        .child(
          new ResizablePanelGroup("outer", outer)
            .axis(Axis.Horizontal)
            .child(resizablePanel().child("left"))
            .group(
              vResizable("inner", inner)
                .size(300)
                .child(resizablePanel().size(rems(10)).id("top"))
                .child(resizablePanel().id("bottom")),
            ),
        ),
    );
    expect(sizes()).toEqual([500, 300]);
    drag(1, 40);
    drag(0, -100);
    expect(t.boundsOf("top")).toEqual({ x: 400, y: 40, width: 400, height: 200 });
    expect(t.boundsOf("bottom")).toEqual({ x: 400, y: 240, width: 400, height: 360 });
  });

  test("deep nesting settles within one frame", async () => {
    const t = await mountApp((_window, cx) => {
      const states = Array.from({ length: 6 }, () => ResizableState.create(cx));
      const nest = (depth: number): IntoElement =>
        depth === states.length
          ? div().id("core").sizeFull()
          : hResizable(depth, states[depth])
              .child(resizablePanel().size(100))
              .child(resizablePanel().child(nest(depth + 1)));
      return cx.new(() => ({ render: (): IntoElement => nest(0) }));
    });
    expect(t.boundsOf("core")).toEqual({ x: 600, y: 0, width: 200, height: 600 });
    expect(t.stats().frameRequested).toBe(false);
  });

  test("the panels fill what padding and border leave, and size() is across the axis", async () => {
    const { t, sizes } = await open((state) => hResizable("row", state).size(120).p(9).border1().children(three()));
    expect(sizes()).toEqual([200, 330, 250]);
    expect(t.boundsOf("middle")).toEqual({ x: 210, y: 10, width: 330, height: 100 });
  });

  test("a hidden panel keeps its index and gets its size back, even after a drag among the others", async () => {
    let shown = true;
    const { t, sizes, drag } = await row(() => [
      resizablePanel(),
      resizablePanel(),
      resizablePanel().visible(shown).child("last"),
    ]);
    t.resize(900, 600);
    drag(1, 60);
    t.update(() => (shown = false));
    expect(sizes()[2]).toBe(0);
    expect([t.allByRole("separator").length, t.queryByText("last")]).toEqual([1, undefined]);
    drag(0, 100);
    t.update(() => (shown = true));
    expect(sizes()[2]).toBe(240);
  });

  test("panels with ids keep their sizes when another comes before them", async () => {
    let ids = ["a", "b"];
    const { t, sizes, drag } = await row(() => [
      ...ids.map((id) => resizablePanel().id(id).size(150)),
      resizablePanel(),
    ]);
    drag(1, 70);
    t.update(() => (ids = ["c", "b"]));
    expect(sizes()).toEqual([150, 220, 430]);
  });

  test.each([1, 2, 3, 4, 5, 6])("sizes stay in range and fill the container (seed %i)", async (seed) => {
    const random = new Random(seed);
    const specs = Array.from({ length: random.int(2, 6) }, () => {
      const min = random.pick([0, 40, 100, 150]);
      const max = random.pick([min, min + 80, min + 300, Pixels.MAX, Pixels.MAX]);
      return { min, max, size: random.chance() ? random.int(0, 400) : ("auto" as const), visible: true };
    });
    const { t, state, sizes, drag } = await row(() =>
      specs.map(({ min, max, size, visible }) => resizablePanel().size(size).sizeRange(min, max).visible(visible)),
    );
    let width = 800;
    for (let step = 0; step < 50; step++) {
      const handles = t.allByRole("separator").length;
      const kind = random.int(0, 5);
      const ix = random.int(0, specs.length - 1);
      if (kind === 0) width = random.int(20, 1400);
      else if (kind === 1) t.update(() => (specs[ix].visible = !specs[ix].visible));
      else if (kind === 2) state.update(t.app, (state, cx) => state.resizePanel(ix, random.int(0, 900), t.window, cx));
      else if (handles > 0) drag(random.int(0, handles - 1), random.int(-700, 700));
      t.resize(width, 40);

      const now = sizes();
      const shown = specs.filter(({ visible }) => visible);
      const least = shown.reduce((total, { min }) => total + min, 0);
      const most = shown.reduce((total, { max }) => total + max, 0);
      expect(now.reduce((total, size) => total + size)).toBeCloseTo(Math.min(width, most), 1);
      for (const [at, { min, max, visible }] of specs.entries()) {
        expect(now[at]).toBeGreaterThanOrEqual(visible && width >= least ? min : 0);
        expect(now[at]).toBeLessThanOrEqual(visible ? max : 0);
      }
      t.resize(10, 40);
      t.resize(width, 40);
      expect(sizes()).toEqual(now);
    }
  });
});

describe("handles", () => {
  test("a drag shows at once, pushes on through panels, springs back, and reports once at its end", async () => {
    const { t, sizes, events } = await row(three);
    t.mouseDown({ x: 550, y: 50 });
    t.mouseMove({ x: 0, y: 50 });
    expect(sizes()).toEqual([150, 100, 550]);
    expect(t.cursor).toBe("col-resize");
    t.mouseMove({ x: 500, y: 50 });
    expect(sizes()).toEqual([200, 300, 300]);
    expect(events).toEqual([]);
    t.mouseUp();
    expect(events).toEqual([[200, 300, 300]]);
    t.resize(900, 600);
    expect(sizes()).toEqual([200, 400, 300]);
  });

  test("a click, and a drag that Escape cancels, change and report nothing", async () => {
    const { t, sizes, events } = await row(three);
    t.click({ x: 200, y: 50 });
    t.mouseDown({ x: 550, y: 50 });
    t.mouseMove({ x: 400, y: 50 });
    t.press("escape");
    t.mouseUp();
    expect([sizes(), events]).toEqual([[200, 350, 250], []]);
  });

  test("the handle is caught 4 px to either side, over solid content, and looks different in each state", async () => {
    const { t } = await open((state) =>
      vResizable("column", state).children([resizablePanel().bg("white"), resizablePanel().bg("white")]),
    );
    const rest = t.pixel(50, 300);
    const cursors = [295, 296, 304, 305, 300].map((y) => {
      t.mouseMove({ x: 50, y });
      return t.cursor;
    });
    expect(cursors).toEqual(["default", "row-resize", "row-resize", "default", "row-resize"]);
    const hovered = t.pixel(50, 300);
    t.mouseDown();
    expect(new Set(["#ffffff", rest, hovered, t.pixel(50, 300)]).size).toBe(4);
  });

  test("a finger drags, and a double click resets", async () => {
    const { t, sizes, events, drag } = await row(three);
    t.touch("down", { x: 200, y: 50 });
    t.touch("move", { x: 260, y: 50 });
    t.touch("up");
    drag(1, 100);
    expect(sizes()).toEqual([260, 390, 150]);
    for (const handle of [0, 1]) t.doubleClick(t.allByRole("separator")[handle]);
    expect([sizes(), events.length]).toEqual([[200, 350, 250], 4]);
  });

  test("Tab reaches a handle between its panels, and keys and assistive tools move it", async () => {
    const { t, sizes, events } = await row(() =>
      three().map((panel, ix) => panel.child(new Button(ix).label(`In ${ix}`))),
    );
    const atRest = t.pixel(201, 300);
    t.press("tab tab");
    expect(t.focused()).toMatchObject({
      role: "separator",
      name: "Left",
      states: { orientation: "vertical", valueNow: 200, valueMin: 150, valueMax: 400 },
    });
    expect(t.pixel(201, 300)).not.toBe(atRest);
    const pressEach = (keys: string): number => {
      t.press(keys);
      return sizes()[0];
    };
    expect(["right", "shift-right", "left", "down", "home", "left", "end", "enter"].map(pressEach)).toEqual([
      210, 260, 250, 250, 150, 150, 400, 200,
    ]);
    expect(events).toHaveLength(6);
    t.assist(t.getByRole("separator", { name: "Left" }), { value: "333" });
    expect(t.focused()?.states.valueNow).toBe(333);
    t.press("tab");
    expect(t.focused()?.name).toBe("In 1");
  });

  test("a handle that cannot move is disabled", async () => {
    const { t, sizes, drag } = await row(() => [resizablePanel().size(300).sizeRange(300, 300), resizablePanel()]);
    drag(0, 80);
    t.press("tab");
    expect([sizes(), t.getByRole("separator").states.disabled, t.focused()]).toEqual([[300, 500], true, undefined]);
  });
});

describe("from code", () => {
  test("resizePanel takes from the panels after, then before, and waits for a hidden panel", async () => {
    let shown = true;
    const { t, state, sizes, events } = await row(() => three().map((panel, ix) => panel.visible(ix > 0 || shown)));
    const resize = (ix: number, size: number): void =>
      state.update(t.app, (state, cx) => state.resizePanel(ix, size, t.window, cx));
    resize(1, 520);
    expect(events).toEqual([[180, 520, 100]]);
    t.update(() => (shown = false));
    resize(0, 9000);
    t.update(() => (shown = true));
    expect(sizes()).toEqual([400, 300, 100]);
    state.update(t.app, (state, cx) => state.resetSizes(t.window, cx));
    expect(sizes()).toEqual([200, 350, 250]);
    expect(() => resize(3, 100)).toThrow("no panel 3");
    expect(() => resize(0, Number.NaN)).toThrow("got NaN");
  });

  test("saved sizes come back before the first frame, and adapt to another container", async () => {
    const first = await row(three);
    first.drag(0, 100);
    const saved = first.state.read(first.t.app).saveSizes();
    expect(saved).toEqual({ version: 1, panels: { "#0": { size: 300 }, middle: { weight: 1 }, "#2": { size: 250 } } });
    const second = await row(three, `\uFEFF${JSON.stringify(saved, undefined, 2)}\r\n`);
    expect(second.sizes()).toEqual([300, 250, 250]);
    second.t.resize(1000, 600);
    expect([second.sizes(), second.events]).toEqual([[300, 450, 250], []]);
  });

  test("sizes saved by another layout are used as far as they fit", async () => {
    const panels = { "#0": { size: 5000 }, middle: { size: 1 }, gone: { weight: 2 } };
    expect((await row(three, { version: 1, panels })).sizes()).toEqual([400, 150, 250]);
  });

  test.each([
    ["{", /is not JSON: .*position 1/],
    ["null", "got null"],
    ['{"version":2,"panels":{}}', "version to be 1, got 2"],
    ['{"version":1,"panels":[]}', "panels to be an object"],
    ['{"version":1,"panels":{"#0":{"size":300},"#2":{"size":-1}}}', 'the panel "#2"'],
  ])("restoring %s is an error that changes nothing", async (text, message) => {
    const { t, state, sizes } = await row(three);
    expect(() => state.update(t.app, (state, cx) => state.restoreSizes(text, t.window, cx))).toThrow(message);
    expect(sizes()).toEqual([200, 350, 250]);
  });

  test("builders reject what they cannot honour", async () => {
    const { state } = await row(three);
    expect(() => resizablePanel().sizeRange(300, 200)).toThrow("300 and 200");
    expect(() => hResizable("row", state.read() as never)).toThrow("ResizableState.create(cx)");
    expect(() => resizablePanel().size(-1)).toThrow("got -1");
    expect(() => resizablePanel().size(relative(0.5))).toThrow("pixels or rems");
    expect(() => hResizable("row", state).child(div() as never)).toThrow("resizablePanel()");
  });
});

test("the default minimum outranks a smaller size, until a range allows it", async () => {
  const { sizes } = await open((state) =>
    vResizable("rows", state).children([
      resizablePanel().size(40),
      resizablePanel(),
      resizablePanel().size(40).sizeRange(40),
    ]),
  );
  expect(sizes()).toEqual([PANEL_MIN_SIZE, 460, 40]);
});
