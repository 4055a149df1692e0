import {
  type Context,
  type Entity,
  Input,
  type InputHighlighter,
  InputState,
  type IntoElement,
  type Render,
  type Window,
} from "gpui-canvas";

const SETTINGS = '# The south bed\ncrop = "beans"\nrows = 4\nspacing = 0.25 # metres';

const highlight: InputHighlighter = (line, theme) =>
  Array.from(line.matchAll(/(#.*)|("[^"]*")|\b\d[\d.]*/g), ({ 0: token, 1: comment, 2: string, index }) => ({
    start: index,
    end: index + token.length,
    color: comment ? theme.mutedForeground : string ? theme.green : theme.blue,
  }));

export class Code implements Render {
  readonly settings: Entity<InputState>;

  constructor(window: Window, cx: Context<Code>) {
    this.settings = cx.new((cx) => new InputState(window, cx).autoGrow(4, 10).defaultValue(SETTINGS));
  }

  render(): IntoElement {
    return new Input(this.settings).ariaLabel("Settings").maxW96().lineNumbers().highlight(highlight);
  }
}
