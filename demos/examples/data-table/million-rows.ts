import {
  Badge,
  Column,
  type ColumnSort,
  type Context,
  DataTable,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  Progress,
  type Render,
  type TableDelegate,
  TableState,
  type Window,
} from "gpui-canvas";

const ROWS = 1_000_000;
const PORTS = ["Amber Bay", "Brisk Point", "Cinder Quay", "Dunmarrow", "Eelgrass", "Fennel Sound", "Gullhaven"];
const GOODS = ["Barley", "Copper wire", "Glassware", "Linen", "Pears", "Roof tiles", "Tea, loose, in lined chests"];

/** A made-up number below `limit`, always the same for one shipment and field. */
function pick(shipment: number, field: number, limit: number): number {
  const mixed = Math.imul(shipment * 31 + field + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) % limit;
}

const weightOf = (shipment: number): number => 40 + pick(shipment, 3, 24_000);
const progressOf = (shipment: number): number => Math.min(100, pick(shipment, 5, 140));

class Shipments implements TableDelegate {
  /** The shipment in each row. */
  private readonly order = Uint32Array.from({ length: ROWS }, (_, ix) => ix);
  private readonly columns = [
    new Column("id", "Shipment").width(120).sortable().fixedLeft(),
    new Column("goods", "Goods").width(138),
    new Column("from", "From").width(130),
    new Column("to", "To").width(130),
    new Column("weight", "Weight, kg").width(120).textRight().sortable(),
    new Column("crates", "Crates").width(80).textRight(),
    new Column("progress", "Journey").width(140),
    new Column("berth", "Berth").width(80).textCenter(),
    new Column("status", "Status").width(110).fixedRight(),
  ];

  columnsCount(): number {
    return this.columns.length;
  }

  rowsCount(): number {
    return ROWS;
  }

  column(colIx: number): Column {
    return this.columns[colIx];
  }

  cellText(rowIx: number, colIx: number): string {
    const shipment = this.order[rowIx];
    switch (this.columns[colIx].key) {
      case "id":
        return `S-${String(shipment + 1).padStart(7, "0")}`;
      case "goods":
        return GOODS[pick(shipment, 0, GOODS.length)];
      case "from":
      case "to":
        return PORTS[pick(shipment, colIx, PORTS.length)];
      case "weight":
        return String(weightOf(shipment));
      case "progress":
        return `${progressOf(shipment)}%`;
      case "status":
        return progressOf(shipment) === 100 ? "Arrived" : "At sea";
      default:
        return String(1 + pick(shipment, colIx, 90));
    }
  }

  renderTd(rowIx: number, colIx: number): IntoElement {
    const { key } = this.columns[colIx];
    const text = this.cellText(rowIx, colIx);
    if (key === "progress") return new Progress().value(progressOf(this.order[rowIx])).h1p5().ariaLabel("Journey");
    if (key === "status")
      return hFlex().child(text === "Arrived" ? new Badge(text).success() : new Badge(text).secondary());
    return text;
  }

  performSort(colIx: number, sort: ColumnSort): void {
    const byWeight = this.columns[colIx].key === "weight" && sort !== "default";
    // Sorting plain numbers that hold both the weight and the shipment is much faster than calling a comparator.
    const keys = new Float64Array(ROWS).map((_, shipment) => (byWeight ? weightOf(shipment) * ROWS : 0) + shipment);
    if (byWeight) keys.sort();
    if (sort === "descending") keys.reverse();
    this.order.set(keys.map((key) => key % ROWS));
  }
}

export class MillionRows implements Render {
  private readonly table: Entity<TableState<Shipments>>;

  constructor(window: Window, cx: Context<MillionRows>) {
    this.table = cx.new((cx) => new TableState(new Shipments(), window, cx));
  }

  render(): IntoElement {
    return div().h(418).child(new DataTable(this.table).stripe().tabularNums().ariaLabel("Shipments"));
  }
}
