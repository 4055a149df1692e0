import {
  Column,
  type Context,
  DataTable,
  type Entity,
  type IntoElement,
  type Render,
  type TableDelegate,
  TableState,
  type Window,
} from "gpui-canvas";

const PAGE = 40;
const TOTAL = 400;
const STEPS = ["Fetched the sources", "Compiled", "Ran the tests", "Packed", "Published"];

class Builds implements TableDelegate {
  private readonly rows: string[][] = [];
  private isLoading = false;
  private readonly columns = [
    new Column("build", "Build"),
    new Column("step", "Last step").width(240),
    new Column("branch", "Branch").width(200),
    new Column("time", "Seconds").textRight(),
  ];

  columnsCount(): number {
    return this.columns.length;
  }

  rowsCount(): number {
    return this.rows.length;
  }

  column(colIx: number): Column {
    return this.columns[colIx];
  }

  renderTd(rowIx: number, colIx: number): IntoElement {
    return this.rows[rowIx][colIx];
  }

  hasMore(): boolean {
    return this.rows.length < TOTAL;
  }

  loadMoreThreshold(): number {
    return 5;
  }

  loading(): boolean {
    return this.isLoading;
  }

  loadMore(_window: Window, cx: Context<TableState<Builds>>): void {
    this.isLoading = true;
    cx.spawn(async (table, task) => {
      // Stands in for a request.
      await task.timer(700);
      table.update(task, (_table, cx) => {
        for (let added = 0; added < PAGE; added++) {
          const build = TOTAL - this.rows.length;
          const branch = build % 3 === 0 ? "main" : `topic-${build % 17}`;
          this.rows.push([`#${build}`, STEPS[(build * 7) % STEPS.length], branch, String(20 + ((build * 37) % 200))]);
        }
        this.isLoading = false;
        cx.notify();
      });
    });
  }
}

export class Infinite implements Render {
  private readonly table: Entity<TableState<Builds>>;

  constructor(window: Window, cx: Context<Infinite>) {
    this.table = cx.new((cx) => new TableState(new Builds(), window, cx));
  }

  render(): IntoElement {
    return new DataTable(this.table).h(322).tabularNums().ariaLabel("Builds");
  }
}
