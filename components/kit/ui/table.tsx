import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { Key, ReactNode } from "react";
import { Card } from "./card";
import { EmptyState } from "./empty-state";
import { Link } from "./link";
import { revealed } from "./revealed";
import { Amount, type AmountProps } from "./values";

interface ColumnLook<Row> {
  header: ReactNode;
  /** A second, quieter line, where there is anything to say. */
  sub?: (row: Row) => ReactNode;
  /** Right-aligned, in tabular figures. */
  numeric?: boolean;
  nowrap?: boolean;
  /** Carries the row's link, in place of the first column. */
  link?: boolean;
  footer?: ReactNode;
  className?: string;
}

/** Its cells show anything, or an amount, which is always `numeric`. */
export type Column<Row> = ColumnLook<Row> &
  ({ cell: (row: Row, index: number) => ReactNode } | { amount: (row: Row) => AmountProps });

interface TableProps<Row> {
  /** What the table lists, for screen readers. */
  label: string;
  rows: readonly Row[];
  /** A `false` entry is skipped, for columns that only some people see. */
  columns: readonly (Column<Row> | false)[];
  /** By default a row's `id`, or its position where it has none. */
  rowKey?: (row: Row) => Key | undefined;
  rowHref?: (row: Row) => string | undefined;
  rowClassName?: (row: Row) => string | false | undefined;
  /** A sentence, or an `EmptyState`. */
  empty?: ReactNode;
}

function cellClass<Row>(column: Column<Row>): string {
  const numeric = column.numeric || "amount" in column;
  return clsx(
    numeric && "text-right tabular-nums",
    (numeric || column.nowrap) && "whitespace-nowrap",
    column.className,
  );
}

function cellOf<Row>(column: Column<Row>, row: Row, index: number): ReactNode {
  const second = column.sub?.(row);
  return (
    <>
      {"amount" in column ? <Amount {...column.amount(row)} /> : revealed(column.cell(row, index))}
      {(second || second === 0) && <Sub>{second}</Sub>}
    </>
  );
}

/** On a phone each row is a card, whose cells carry their own headings. */
const labelOf = <Row,>({ header }: Column<Row>): string | undefined =>
  typeof header === "string" ? header : undefined;

const idOf = (row: unknown): Key | undefined => (row as { id?: Key }).id;

// The link covers its row; other controls in the row are lifted above it.
const LINKED_ROW =
  "relative hover:bg-primary-soft/60 [&_:is(a:not([data-row-link]),button,input,select)]:relative [&_:is(a:not([data-row-link]),button,input,select)]:z-1";

export function Table<Row>({
  label,
  rows,
  rowKey = idOf,
  rowHref,
  rowClassName,
  empty,
  ...props
}: TableProps<Row>): ReactNode {
  const t = useTranslations("ui");
  const columns = props.columns.filter((column) => column !== false);
  const linkColumn = columns.find((column) => column.link) ?? columns[0];
  return (
    <div
      data-table
      role="group"
      aria-label={label}
      tabIndex={0}
      className="relative overflow-x-auto rounded-md border bg-surface -outline-offset-2"
    >
      <table className="data-table stacked-table" aria-label={label}>
        <thead>
          <tr>
            {columns.map((column, position) => (
              <th key={position} scope="col" data-label={labelOf(column)} className={cellClass(column)}>
                {column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => {
            const href = rowHref?.(row);
            return (
              <tr key={rowKey(row) ?? index} className={clsx(href && LINKED_ROW, rowClassName?.(row))}>
                {columns.map((column, position) => (
                  <td key={position} data-label={labelOf(column)} className={cellClass(column)}>
                    {href && column === linkColumn ? (
                      <Link
                        href={href}
                        data-row-link
                        className="font-medium text-info outline-none after:absolute after:inset-0 after:-outline-offset-2 after:outline-info focus-visible:after:outline-2"
                      >
                        {cellOf(column, row, index)}
                      </Link>
                    ) : (
                      cellOf(column, row, index)
                    )}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
        {rows.length > 0 && columns.some((column) => column.footer !== undefined) && (
          <tfoot className="bg-sunken font-semibold">
            <tr>
              {columns.map((column, position) => (
                <td key={position} data-label={labelOf(column)} className={cellClass(column)}>
                  {column.footer}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
      {/* Not `isValidElement`, which is false for an element that is still on its way from the server. */}
      {rows.length === 0 && (empty && typeof empty === "object" ? empty : <EmptyState title={empty ?? t("empty")} />)}
    </div>
  );
}

type TableCardProps<Row> = Omit<TableProps<Row>, "label"> & {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
};

/** A card that holds one table, and lends it its title. */
export function TableCard<Row>({ title, description, actions, ...table }: TableCardProps<Row>): ReactNode {
  return (
    <Card flush title={title} description={description} actions={actions}>
      <Table label={title} {...table} />
    </Card>
  );
}

/** A second, quieter line in a cell. */
export function Sub({ children, className }: { children: ReactNode; className?: string }): ReactNode {
  return <span className={clsx("block text-xs font-normal text-muted", className)}>{revealed(children)}</span>;
}
