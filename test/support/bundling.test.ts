import { build } from "esbuild";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/lib/paths.mjs";

/** The component folders and packages that add code to an app that imports `names`. */
async function bundled(names: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from "./src/index.ts";`, resolveDir: fromRoot() },
    absWorkingDir: fromRoot(),
    external: ["canvaskit-wasm", "yoga-layout"],
    bundle: true,
    format: "esm",
    minify: true,
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs).filter(
    ([, input]) => input.bytesInOutput > 0,
  );
  const parts = inputs.flatMap(([path]) => /(?:src\/components|node_modules)\/([^/]+)\//.exec(path)?.[1] ?? []);
  return [...new Set(parts)].sort();
}

test("an app bundles only the components that it imports, and those behind methods of every element", async () => {
  const always = await bundled("mount");
  expect(always.join(" ")).toBe(
    "button collection common icon kbd lucide menu notification overlay scroll spinner tooltip",
  );
  const added = async (names: string) => (await bundled(`mount, ${names}`)).filter((part) => !always.includes(part));
  expect(await added("hResizable")).toEqual(["resizable"]);
  expect(await added("Calendar, CalendarState")).toEqual(["calendar", "date-fns"]);
});
