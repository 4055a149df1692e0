// Mends what the compiler's `stripInternal` leaves behind. TypeScript 7 has no JavaScript API, hence ts-morph.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ts } from "ts-morph";
import { filesUnder, fromRoot } from "./paths.mjs";

const parse = (path) => ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
const classesOf = (file) => file.statements.filter(ts.isClassDeclaration);
const has = (node, flags) => Boolean(ts.getCombinedModifierFlags(node) & flags);
const isInternal = (node) => node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes("@internal");

/**
 * What stands in for a class's internal members. Without it users could call a stripped constructor with no
 * arguments, pass a look-alike object for the class, or overwrite an internal member in a subclass.
 * @param {import("ts-morph").ts.ClassDeclaration} source
 */
function placeholders(source) {
  const builder = source.members.find(ts.isConstructorDeclaration);
  const fields = builder?.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, builder)) ?? [];
  const { Abstract, Override, Static } = ts.ModifierFlags;
  const names = [...source.members, ...fields]
    .filter((member) => member.name && isInternal(member) && !has(member, Abstract | Override | Static))
    .map((member) => `private ${member.name.getText()};`);
  return [...new Set(names), ...(builder && isInternal(builder) ? ["protected constructor();"] : [])];
}

/** Where a parameter's name starts with the underscore that marks it as unused, which editors would show. */
function underscores(node, found = []) {
  if (ts.isParameter(node) && ts.isIdentifier(node.name) && /^_[a-z]/.test(node.name.text)) {
    found.push(node.name.getStart());
  }
  ts.forEachChild(node, (child) => void underscores(child, found));
  return found;
}

/** @param {string} folder Where the declarations of `src/` lie. */
export function sealDeclarations(folder) {
  for (const module of filesUnder(fromRoot("src")).filter((path) => !path.endsWith(".d.ts"))) {
    const path = join(folder, module.replace(/\.ts$/, ".d.ts"));
    const file = parse(path);
    const sources = classesOf(parse(fromRoot("src", module)));
    const edits = underscores(file).map((at) => ({ at, remove: 1, insert: "" }));
    for (const { name, end } of classesOf(file)) {
      const lines = placeholders(sources.find((source) => source.name.text === name.text));
      edits.push({ at: end - 1, remove: 0, insert: lines.map((line) => `    ${line}\n`).join("") });
    }
    let { text } = file;
    for (const { at, remove, insert } of edits.sort((a, b) => b.at - a.at)) {
      text = text.slice(0, at) + insert + text.slice(at + remove);
    }
    writeFileSync(path, text);
  }
}
