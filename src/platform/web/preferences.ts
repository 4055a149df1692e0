import type { SystemPreferences } from "../../core/host/platform.js";
import { BARE_BOX, type Cleanup, createElement } from "./dom.js";

/** The system's settings, kept up to date. */
export class Preferences {
  private readonly listeners = new Set<() => void>();
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly forcedColors = matchMedia("(forced-colors: active), (prefers-contrast: more)");
  current: SystemPreferences = this.read();

  constructor(cleanup: Cleanup) {
    const update = (): void => this.update();
    for (const query of [this.dark, this.reducedMotion, this.forcedColors]) cleanup.listen(query, "change", update);
    cleanup.listen(window, "languagechange", update);
    // Nothing announces a new scrollbar setting, but the user has left the page to change it.
    cleanup.listen(window, "focus", update);
  }

  onChanged(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private update(): void {
    const now = this.read();
    if (JSON.stringify(now) === JSON.stringify(this.current)) return;
    this.current = now;
    for (const listener of [...this.listeners]) listener();
  }

  private read(): SystemPreferences {
    return {
      colorScheme: this.dark.matches ? "dark" : "light",
      reducedMotion: this.reducedMotion.matches,
      forcedColors: this.forcedColors.matches,
      overlayScrollbars: scrollbarsTakeNoRoom(),
      locale: validLocale(navigator.language),
    };
  }
}

function scrollbarsTakeNoRoom(): boolean {
  const probe = createElement(document, "div", `${BARE_BOX}position:fixed;width:99px;height:99px;overflow:scroll`);
  document.documentElement.append(probe);
  const takesNoRoom = probe.clientWidth === probe.offsetWidth;
  probe.remove();
  return takesNoRoom;
}

/** Some Linux systems report a tag such as "en-US@posix", which makes `Intl` throw. */
function validLocale(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag.replace(/[@.].*/, ""))[0];
  } catch {
    return "en-US";
  }
}
