import {
  Button,
  Column,
  type Context,
  DataTable,
  div,
  type Entity,
  type IntoElement,
  type Point,
  type TableDelegate,
  type TableEvent,
  TableState,
  type Window,
} from "gpui-canvas";
import type { TestElement, TestOptions, TestWindow } from "gpui-canvas/testing";
import { mountApp } from "../support/app.js";

/** With the default size, the table is 500 by 352 pixels: a header and ten rows of five columns. */
export const WIDTH = 500;
export const HEIGHT = 352;

export interface TableOptions extends TestOptions {
  readonly rows?: number;
  /** A number of plain columns c0, c1 and so on, or the columns themselves. */
  readonly columns?: number | Column[];
  readonly delegate?: Partial<TableDelegate>;
  readonly state?: (state: TableState, cx: Context<TableState>) => TableState;
  readonly table?: (table: DataTable) => DataTable;
}

export interface Fixture {
  readonly t: TestWindow<object>;
  readonly data: { rows: number; columns: Column[] };
  readonly state: TableState;
  readonly entity: Entity<TableState>;
  /** The events since the last call. */
  events(): TableEvent[];
  /** The texts of the cells rendered since the last call. */
  rendered(): string[];
  /** Changes the state, notifies it and draws. */
  change<R>(change?: (state: TableState, cx: Context<TableState>, window: Window) => R): R;
  cell(row: number, key: number | string): TestElement;
  header(name: string): TestElement;
  headers(): string[];
  /** The texts of the cells in view that are marked as selected. */
  selected(): string[];
}

export function column(key: string): Column {
  return new Column(key, key);
}

export function columns(count: number): Column[] {
  return Array.from({ length: count }, (_, ix) => column(`c${ix}`));
}

export function rightEdge({ bounds }: TestElement, shift = 0): Point {
  return { x: bounds.x + bounds.width + shift, y: bounds.y + bounds.height / 2 };
}

/** Shows a table whose cells read "3:c1", with a button after it. */
export async function showTable(options: TableOptions = {}): Promise<Fixture> {
  const { rows = 100, columns: given = 5, state: setUp = (state) => state, table = (built) => built } = options;
  const data = { rows, columns: typeof given === "number" ? columns(given) : given };
  const events: TableEvent[] = [];
  const rendered: string[] = [];
  const delegate: TableDelegate = {
    columnsCount: () => data.columns.length,
    rowsCount: () => data.rows,
    column: (colIx) => data.columns[colIx],
    renderTd(rowIx, colIx) {
      if (rowIx >= data.rows) throw new Error(`Row ${rowIx} is gone`);
      rendered.push(`${rowIx}:${data.columns[colIx].key}`);
      return rendered.at(-1);
    },
    ...options.delegate,
  };
  let entity!: Entity<TableState>;
  const render = (): IntoElement =>
    div()
      .child(table(new DataTable(entity).bordered(false).w(WIDTH).h(HEIGHT).ariaLabel("Data")))
      .child(new Button("after").label("After"));
  const t = await mountApp(
    (window, cx) => {
      entity = cx.new((cx) => setUp(new TableState(delegate, window, cx), cx));
      window.subscribe(entity, cx, (_entity, event) => events.push(event));
      return cx.new(() => ({ render }));
    },
    { width: 640, height: 480, ...options },
  );
  return {
    t,
    data,
    entity,
    state: entity.read(),
    events: () => events.splice(0),
    rendered: () => rendered.splice(0),
    change<R>(change?: (state: TableState, cx: Context<TableState>, window: Window) => R): R {
      const result = entity.update(t.app, (state, cx) => {
        cx.notify();
        return change?.(state, cx, t.window);
      });
      t.system.draw();
      return result as R;
    },
    cell: (row, key) => t.getByRole("gridcell", { name: `${row}:${typeof key === "number" ? `c${key}` : key}` }),
    header: (name) => t.getByRole("columnheader", { name }),
    headers: () => t.allByRole("columnheader").map(({ name }) => name),
    selected: () => t.allByRole("gridcell", { selected: true }).map(({ name }) => name),
  };
}
