import { installExtensions } from "../components/extensions.js";
import {
  App,
  type BuildRoot,
  type Context,
  type IntoElement,
  type Render,
  type SystemPreferences,
  type Window,
} from "../core/index.js";
import { HeadlessPlatform } from "../platform/headless/platform.js";
import { TestSystem } from "./test-system.js";
import { TestWindow, type WindowOptions } from "./test-window.js";

/** Options of {@link mountTest}: the window's size, and the system that the app finds. */
export interface TestOptions extends WindowOptions, Partial<SystemPreferences> {
  /** Whether `secondary` is Cmd. False by default. */
  readonly isMac?: boolean;
  /** `false` lays every frame out the general way and draws it with CanvasKit alone, as in `mount`. */
  readonly fastPaths?: boolean;
  /** Gets the errors that the app reports. Without it, the test's next step throws them. */
  readonly onError?: (error: Error) => void;
}

/** Starts an app in Node, with real layout, text and painting, and a clock that the test moves. Quit it afterwards. */
export async function mountTest<V extends Render>(
  build: BuildRoot<V>,
  options: TestOptions = {},
): Promise<TestWindow<V>> {
  const {
    colorScheme = "light",
    reducedMotion = false,
    forcedColors = false,
    overlayScrollbars = true,
    locale = "en-US",
  } = options;
  const errors: Error[] = [];
  const onError = options.onError ?? ((error: Error): void => void errors.push(error));
  const preferences = { colorScheme, reducedMotion, forcedColors, overlayScrollbars, locale };
  const platform = await HeadlessPlatform.create(
    options.isMac ?? false,
    options.fastPaths ?? true,
    preferences,
    (error) => onError(error as Error),
  );
  installExtensions();
  const app = new App(platform, onError);
  try {
    const window = TestWindow.open(app, new TestSystem(platform, errors), build, options);
    await window.settle();
    return window;
  } catch (error) {
    app.quit();
    throw error;
  }
}

/** The root view of {@link renderTest}. */
export class TestRoot implements Render {
  /** @internal */
  constructor(private readonly content: (window: Window, cx: Context<TestRoot>) => IntoElement) {}

  /** Calls the test's function. */
  render(window: Window, cx: Context<TestRoot>): IntoElement {
    return this.content(window, cx);
  }
}

/** Like {@link mountTest}, for a root view that is only a `render` function. `update()` renders it again. */
export function renderTest(
  render: (window: Window, cx: Context<TestRoot>) => IntoElement,
  options: TestOptions = {},
): Promise<TestWindow<TestRoot>> {
  return mountTest((_window, cx) => cx.new(() => new TestRoot(render)), options);
}
