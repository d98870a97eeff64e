export { type CellReader, choiceOf, codeOf, readAccount, readCurrency, readIdentifier, readText } from "./cells";
export type { TableColumn } from "./columns";
export { amountIn } from "./read-amount";
export { readDate, readMoment, readMonth, readTime } from "./read-moment";
export type { Layout, Table, TableRow } from "./read-table";
export { type Cell, type TableError, textOf } from "./sheet";
