import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withDeclarations } from "../../scripts/lib/declarations.mjs";
import { tsc } from "../../scripts/lib/library.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";

test("a program written against the first release compiles against today's declarations", () => {
  const { status, stdout } = withDeclarations((entries, folder) => {
    const paths = Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, [file]]));
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: "ES2022",
      module: "NodeNext",
      types: [],
      paths,
    };
    const project = join(folder, "tsconfig.json");
    writeFileSync(project, JSON.stringify({ compilerOptions, files: [fromRoot("test/support/released-program.ts")] }));
    return spawnSync(process.execPath, [tsc, "--project", project], { encoding: "utf8" });
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
}, 120_000);
