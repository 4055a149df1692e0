import {
  type Context,
  div,
  type Entity,
  Input,
  type InputEvent,
  InputState,
  type IntoElement,
  type Window,
} from "gpui-canvas";
import type { TestOptions, TestWindow } from "gpui-canvas/testing";
import { mountApp } from "../support/app.js";

export interface Setup extends TestOptions {
  readonly state?: (state: InputState) => InputState;
  readonly input?: (input: Input) => IntoElement;
}

class Host {
  readonly input: Entity<InputState>;
  readonly events: InputEvent[] = [];
  /** The keys that the input let pass. */
  readonly passed: string[] = [];

  constructor(
    window: Window,
    cx: Context<Host>,
    private readonly setup: Setup,
  ) {
    this.input = cx.new<InputState>((own) =>
      (setup.state ?? ((state): InputState => state))(new InputState(window, own)),
    );
    cx.subscribe(this.input, (host, _input, event) => void host.events.push(event));
  }

  render(): IntoElement {
    const input = new Input(this.input).ariaLabel("Text");
    return div()
      .p(20)
      .w(240)
      .onKeyDown(({ keystroke }) => void this.passed.push(keystroke.key))
      .child(this.setup.input?.(input) ?? input);
  }
}

export interface Shown {
  readonly t: TestWindow<Host>;
  readonly state: InputState;
  /** The text with `|` at the caret, or `[` and `]` around the selection. */
  picture(): string;
  /** The point `x` pixels into the text of a medium input, on row `row`. */
  at(x: number, row?: number): { x: number; y: number };
  /** Where the caret is painted, counted as for `at`. */
  caret(): { x: number; row: number } | undefined;
}

/** Shows a focused input, 200 px wide. */
export async function showInput(text = "", setup: Setup = {}): Promise<Shown> {
  const withText = {
    ...setup,
    state: (state: InputState): InputState => (setup.state?.(state) ?? state).defaultValue(text),
  };
  const t = await mountApp((window, cx) => cx.new<Host>((own) => new Host(window, own, withText)), {
    width: 260,
    height: 260,
    ...setup,
  });
  const state = t.state.input.read(t.app);
  t.update((_host, window, cx) => {
    cx.setTheme({ ...cx.theme(), caret: cx.theme().red.alpha(1) });
    state.focus(window);
  });
  const picture = (): string => {
    const { start, end } = state.selection();
    const value = state.value();
    return value.slice(0, start) + (start === end ? "|" : `[${value.slice(start, end)}]`) + value.slice(end);
  };
  const caret = (): { x: number; row: number } | undefined => {
    const { data, width } = t.pixels();
    const { argb } = t.app.theme().caret;
    for (let at = 0; at < data.length; at += 4) {
      if (((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) !== (argb & 0xffffff)) continue;
      return { x: ((at / 4) % width) - 33, row: Math.floor((at / 4 / width - 26) / 20) };
    }
    return undefined;
  };
  return { t, state, picture, caret, at: (x, row = 0) => ({ x: 33 + x, y: 36 + row * 20 }) };
}
