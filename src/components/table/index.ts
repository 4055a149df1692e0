export { TableAction } from "./actions.js";
export { Column, ColumnFixed, ColumnSort } from "./column.js";
export { DataTable } from "./data-table.js";
export type { TableDelegate, TableEvent } from "./delegate.js";
export type { SavedTableLayout } from "./saved-layout.js";
export { type TableRange, TableState } from "./table-state.js";
