import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { type Context, div, type Entity, type IntoElement, type Render, type Window } from "gpui-canvas";
import type { Page } from "../../demos/gallery/page.js";
import type { PageView } from "../../demos/gallery/page-view.js";
import { sourcePlugin } from "../../scripts/lib/gallery.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";

/** Makes the view of a gallery page. */
export type BuildPage = (window: Window, cx: Context<PageHost>) => Entity<PageView>;

/** Loads a gallery page. It is bundled first, because only the gallery's build understands `?source` imports. */
export async function loadPage(name: string): Promise<BuildPage> {
  mkdirSync(fromRoot(".cache"), { recursive: true });
  const folder = mkdtempSync(fromRoot(".cache/page-"));
  const outfile = join(folder, "page.js");
  try {
    await esbuild.build({
      stdin: {
        contents: `export { PageView } from "./gallery/page-view.ts"; export { page } from "./pages/${name}.ts";`,
        resolveDir: fromRoot("demos"),
      },
      bundle: true,
      format: "esm",
      external: ["gpui-canvas"],
      plugins: [sourcePlugin],
      outfile,
    });
    const loaded: { PageView: typeof PageView; page: Page } = await import(outfile);
    return (window, cx) => cx.new<PageView>((own) => new loaded.PageView(name, loaded.page, window, own));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A root view that opens and leaves pages as the gallery does. */
export class PageHost implements Render {
  private page: Entity<PageView> | undefined;

  show(build: BuildPage | undefined, window: Window, cx: Context<PageHost>): void {
    this.page?.release();
    this.page = build?.(window, cx);
  }

  render(): IntoElement {
    return div().sizeFull().role("main").child(this.page);
  }
}
