/** How many rows show below each child of one branch, as a Fenwick tree. A child's own row is not stored. */
export class RowCounts {
  total = 0;
  private readonly sums: number[];

  constructor(children: number) {
    this.sums = new Array<number>(children + 1).fill(0);
  }

  add(ix: number, rows: number): void {
    this.total += rows;
    for (let at = ix + 1; at < this.sums.length; at += at & -at) this.sums[at] += rows;
  }

  /** The row of a child, counted from the first child's. */
  rowOf(ix: number): number {
    let row = ix;
    for (let at = ix; at > 0; at -= at & -at) row += this.sums[at];
    return row;
  }

  /** The child that `row` is, or lies below. */
  childAt(row: number): number {
    let ix = 0;
    let left = row;
    for (let step = 2 ** (31 - Math.clz32(this.sums.length)); step > 0; step >>= 1) {
      const rows = step + (this.sums[ix + step] ?? Infinity);
      if (rows > left) continue;
      left -= rows;
      ix += step;
    }
    return ix;
  }
}
