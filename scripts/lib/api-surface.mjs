// Reads the public API out of the emitted declarations. TypeScript 7 has no JavaScript API, hence ts-morph.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Project, ts } from "ts-morph";
import { filesUnder } from "./paths.mjs";

/**
 * @typedef {object} Item
 * @property {string} name
 * @property {string} code Its declarations, without comments and private members.
 *
 * @typedef {object} Surface
 * @property {Map<string, Item[]>} exports By entry point.
 * @property {Item[]} augmentations What `declare module` adds, by the name of the type that gets it.
 * @property {(Item & { users: string[] })[]} unexported What the API mentions but no entry point exports.
 * @property {string[]} foreign What the API mentions from other packages.
 * @property {string[]} problems
 */

const COMPILER_OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
  types: [],
};

// By code unit, since a locale's order differs between machines.
const compare = (a, b) => Number(a > b) - Number(a < b);
const sorted = (items) => items.toSorted((a, b) => compare(a.name, b.name) || compare(a.code, b.code));
const sourceOf = (path) => `src/${path.replace(/\.d\.ts$/, ".ts")}`;
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isTopLevel = (node) => statementOf(node).parent !== undefined && ts.isSourceFile(statementOf(node).parent);
const isAugmentation = (node) => ts.isModuleDeclaration(node) && !(node.flags & ts.NodeFlags.Namespace);
const hasDocComment = (node) => ts.getJSDocCommentsAndTags(node).some((doc) => ts.isJSDoc(doc) && doc.comment);

/** A private constructor is not hidden: it tells users that they cannot call it. */
function isHidden(node) {
  if (!ts.isClassElement(node) || ts.isConstructorDeclaration(node)) return false;
  return Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) || node.name?.text === "#private";
}

/** Whether `node` is a class's method for which editors show no description: of its own, an overload's or inherited. */
function lacksDocComment(node, checker) {
  if (!ts.isClassLike(node.parent) || !(ts.isMethodDeclaration(node) || ts.isAccessor(node))) return false;
  if (node.name.getText() === "render") return false;
  return checker.getSymbolAtLocation(node.name).getDocumentationComment(checker).length === 0;
}

function print(declaration) {
  let node = statementOf(declaration);
  if (ts.isClassDeclaration(node)) {
    const { modifiers, name, typeParameters, heritageClauses } = node;
    const members = node.members.filter((member) => !isHidden(member));
    node = ts.factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members);
  }
  return ts
    .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
    .printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("\.[^"]*"\)\./g, "")
    .replace(/\[\n[^{;]*\]/g, (tuple) => tuple.replace(/,\n\s*/g, ", ").replace(/\n\s*/g, ""))
    .replace(/\{\n\s*(?:\}|(readonly \w+: .*);\n\s*\}(?=;))/g, (_type, only) => (only ? `{ ${only} }` : "{}"))
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

function* descendants(node) {
  if (isHidden(node)) return;
  yield node;
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* descendants(child);
}

/**
 * @param {Record<string, string>} entries Each entry point's declaration file.
 * @param {string} folder Where the declarations lie.
 * @returns {Surface}
 */
export function readSurface(entries, folder) {
  const project = new Project({ compilerOptions: COMPILER_OPTIONS });
  for (const file of Object.values(entries)) project.addSourceFileAtPath(file);
  const program = project.getProgram().compilerObject;
  const checker = program.getTypeChecker();
  const pathOf = (node) => relative(folder, node.getSourceFile().fileName).replaceAll("\\", "/");
  const isOurs = (node) => !pathOf(node).startsWith("../");
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const declarationsOf = (symbol) => (resolve(symbol).declarations ?? []).filter(isTopLevel);
  const files = program.getSourceFiles().filter(isOurs);
  const problems = new Set();
  const complain = (node, message) => problems.add(`${sourceOf(pathOf(node))}: ${message}`);

  // A type that does not resolve, such as one marked internal, is `any` to users who skip library checks.
  for (const file of files) {
    for (const { messageText } of program.getSemanticDiagnostics(file)) {
      complain(file, `its declarations do not compile. ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
    }
  }

  for (const path of filesUnder(folder)) {
    const file = join(folder, path);
    if (program.getSourceFile(file) || !/^declare module /m.test(readFileSync(file, "utf8"))) continue;
    problems.add(`${sourceOf(path)}: no entry point's declarations import it, so users lack the methods it adds.`);
  }

  /** Every declaration of the API with its name. It grows while it is searched, below. */
  const reached = new Map();
  const exports = new Map();
  for (const [entry, file] of Object.entries(entries)) {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    const items = symbols.map((symbol) => {
      const { name } = symbol;
      const declarations = declarationsOf(symbol);
      if (!declarations.some(hasDocComment)) {
        complain(declarations[0] ?? symbol.declarations[0], `${name} has no doc comment.`);
      }
      for (const declaration of declarations) reached.set(declaration, name);
      const renamed = resolve(symbol).name === name ? [] : [`// Exported as ${name}.`];
      const typeOnly = symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      const note = typeOnly && resolve(symbol).flags & ts.SymbolFlags.Value ? ["// Exported as a type only."] : [];
      return { name, code: [...renamed, ...note, ...declarations.map(print)].join("\n") };
    });
    exports.set(entry, sorted(items));
  }

  const augmentations = files
    .flatMap((file) => file.statements.filter(isAugmentation))
    .flatMap((module) => module.body.statements)
    .map((declaration) => {
      const name = declaration.name.text;
      reached.set(declaration, name);
      for (const member of declaration.members ?? []) {
        if (!hasDocComment(member)) complain(member, `${name}.${member.name.getText()} has no doc comment.`);
      }
      return { name, code: print(declaration) };
    });

  const exported = new Set(reached.keys());
  const unexported = new Map();
  const foreign = new Set();
  for (const [declaration, name] of reached) {
    for (const node of descendants(declaration)) {
      if (node.kind === ts.SyntaxKind.AnyKeyword) complain(node, `${name} holds \`any\`: ${node.parent.getText()}`);
      if (lacksDocComment(node, checker)) complain(node, `${name}.${node.name.getText()} has no doc comment.`);
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const mentioned = symbol ? declarationsOf(symbol) : [];
      const [first] = mentioned;
      if (!first || exported.has(first) || mentioned.includes(declaration) || ts.isSourceFile(first)) continue;
      if (isOurs(first)) {
        const item = { name: resolve(symbol).name, code: mentioned.map(print).join("\n"), users: [] };
        if (!unexported.has(first)) unexported.set(first, item);
        const { users } = unexported.get(first);
        if (!users.includes(name)) users.push(name);
        for (const each of mentioned) reached.set(each, item.name);
      } else if (!/\/typescript\/lib\/lib\./.test(pathOf(first))) {
        foreign.add(`\`${node.text}\` from ${/.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(pathOf(first))[1]}`);
      }
    }
  }

  return {
    exports,
    augmentations: sorted(augmentations),
    unexported: sorted([...unexported.values()]),
    foreign: [...foreign].sort(),
    problems: [...problems].sort(),
  };
}
