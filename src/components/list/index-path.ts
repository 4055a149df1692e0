/** An item of a `List`: a row in a section. */
export interface IndexPath {
  /** The index within the section. */
  readonly row: number;
  /** The index of the section. */
  readonly section: number;
  /** Whether `other` names the same item. */
  equals(other: IndexPath | RowPath | undefined): boolean;
}

/** What `new IndexPath(row)` makes: a row of the first section, which `section(n)` moves to another. */
export interface RowPath {
  /** The index within the first section. */
  readonly row: number;
  /** The same row in another section. */
  section(section: number): IndexPath;
  /** Whether `other` names the same item. */
  equals(other: IndexPath | RowPath | undefined): boolean;
}

class Path {
  constructor(
    readonly row: number,
    section?: number,
  ) {
    if (!Number.isInteger(row) || !Number.isInteger(section ?? 0)) {
      throw new Error(`new IndexPath(): expected whole numbers, got row ${row} and section ${section ?? 0}`);
    }
    // One name is both the builder and the number, so a path that has its section hides the method.
    if (section !== undefined) Object.assign(this, { section });
  }

  section(section: number): IndexPath {
    return new IndexPath(this.row, section);
  }

  equals(other: IndexPath | RowPath | undefined): boolean {
    return other?.row === this.row && sectionOf(other) === sectionOf(this);
  }
}

/** Makes a path: `new IndexPath(2, 1)` and `new IndexPath(2).section(1)` are both row 2 of section 1. */
export const IndexPath = Path as unknown as {
  /** A row of the first section. */
  new (row: number): RowPath;
  /** A row of any section. */
  new (row: number, section: number): IndexPath;
};

export function sectionOf({ section }: IndexPath | RowPath): number {
  return typeof section === "number" ? section : 0;
}
