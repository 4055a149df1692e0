/** Runs in the page: a mirror tree that is fed random snapshots in slices, and checked between them. */
import type { Role, SemanticsNode } from "../../../src/core/semantics/semantics.js";
import { MirrorTree } from "../../../src/platform/web/mirror/tree.js";

/** A list or table, scrolled to `first`, whose cells all show their row's record. */
interface Section {
  id: number;
  role: Role | undefined;
  first: number;
  count: number;
  version: number;
  isReversed: boolean;
}

function node(id: number, x: number, y: number, rest: Partial<SemanticsNode>): SemanticsNode {
  const bounds = { x, y, width: 40, height: 20 };
  return {
    ...{ id, role: undefined, states: {}, relations: {}, text: undefined, fontSize: 14, textField: undefined },
    ...{ bounds, visibleBounds: bounds, children: [] },
    ...{ focusable: false, tabStop: false, focused: false, clickable: false, scrollable: false },
    ...rest,
  };
}

function describe(sections: readonly Section[], focusedId: number, buttonsIn: number): SemanticsNode {
  const children = sections.map(({ id, role, first, count, version, isReversed }) => {
    const rows = Array.from({ length: count }, (_, ix) => {
      const index = first + (isReversed ? count - 1 - ix : ix);
      const rowId = id * 1e7 + index * 10;
      const text = `${id}-${index}-${version}`;
      const cells = [1, 2, 3, 4, 5].map((column) => node(rowId + column, column * 40, ix * 20, { text }));
      const relations = { labelledBy: rowId + 1, describedBy: ((id % 3) + 1) * 1e7 + index * 10 };
      const states = isReversed ? {} : { rowIndex: index };
      return role ? [node(rowId, 0, ix * 20, { role: "row", states, relations, children: cells })] : cells;
    });
    const buttons = (id === buttonsIn ? [7, 8] : []).map((id) =>
      node(id, 0, -20, {
        role: "button",
        text: `Button ${id}`,
        focusable: true,
        tabStop: true,
        focused: id === focusedId,
      }),
    );
    const relations = role && count > 3 ? { activeDescendant: rows[3][0].id } : {};
    const focus = { focusable: true, focused: id === focusedId };
    return node(id, 0, 0, { role, relations, ...focus, children: [...buttons, ...rows.flat()] });
  });
  return node(0, 0, 0, { children });
}

function markup(container: HTMLElement): string {
  const describe = (each: Node): unknown =>
    each instanceof Element
      ? [[...each.attributes].map(({ name, value }) => `${name}=${value}`).sort(), [...each.childNodes].map(describe)]
      : each.textContent;
  return JSON.stringify(describe(container)).replace(/gpui-\w+-(?=\d)/g, "");
}

/** What would mislead a screen reader. */
function faultsOf(container: HTMLElement): string[] {
  const faults: string[] = [];
  for (const row of container.querySelectorAll("[role=row]")) {
    const texts = [...row.children].map((cell) => cell.textContent);
    const isOneRecord = texts.length === 5 && new Set(texts).size === 1;
    if (!isOneRecord || (row.ariaRowIndex && texts[0].split("-")[1] !== row.ariaRowIndex)) faults.push(`row ${texts}`);
  }
  const ids = [...container.querySelectorAll("[id]")].map(({ id }) => id);
  if (new Set(ids).size < ids.length) faults.push("repeated id");
  for (const name of ["aria-labelledby", "aria-describedby", "aria-activedescendant"]) {
    for (const source of container.querySelectorAll(`[${name}]`))
      if (!ids.includes(source.getAttribute(name)!)) faults.push(`dangling ${name}`);
  }
  return faults;
}

export function fuzz(seed: number, rounds: number) {
  let state = seed;
  const random = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const container = document.body.appendChild(document.createElement("div"));
  const tree = new MirrorTree(container, () => {});
  const all = (["grid", "grid", undefined] as const).map(
    (role, ix): Section => ({ id: ix + 1, role, first: 50, count: 12, version: 0, isReversed: false }),
  );
  const result = { faults: [] as string[], pauses: 0, comparisons: 0 };
  let [focusedId, buttonsIn] = [1, 1];

  for (let round = 0; round < rounds; round++) {
    const section = all[random(3)];
    [
      () => (section.first = Math.max(0, section.first + random(9) - 4)),
      () => (section.first = random(200)),
      () => (section.count = random(20)),
      () => section.version++,
      () => (section.isReversed = !section.isReversed),
      () => all.reverse(),
      () => (focusedId = [1, 2, 7, 8, -1][random(5)]),
      () => (buttonsIn = section.id),
    ][random(8)]();
    const snapshot = describe(all.slice(random(10) === 0 ? 1 : 0), focusedId, buttonsIn);
    const recycles = random(2) === 0;
    tree.load(snapshot, recycles);
    tree.focused?.control.focus();
    const check = (): void => {
      result.faults.push(...faultsOf(container));
      if (tree.focused && document.activeElement !== tree.focused.control) result.faults.push("lost the focus");
      if (tree.hasTabStop !== !!container.querySelector("[tabindex='0']")) result.faults.push("wrong tab stops");
    };
    check();
    for (let slices = random(4); slices > 0 && !tree.advance(1 + random(300), recycles); slices--) {
      result.pauses++;
      check();
    }
    if (random(4) > 0) continue;

    for (let pass = 0; pass < 2; pass++) {
      tree.load(snapshot, recycles);
      while (!tree.advance(200, recycles)) check();
    }
    const fresh = document.createElement("div");
    const freshTree = new MirrorTree(fresh, () => {});
    freshTree.load(snapshot, false);
    freshTree.advance(Number.POSITIVE_INFINITY, false);
    result.comparisons++;
    if (markup(container) !== markup(fresh)) result.faults.push(`differs from a fresh mirror in round ${round}`);
  }
  container.remove();
  return result;
}
