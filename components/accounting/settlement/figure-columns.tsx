import { Amount, type Column } from "@/components/kit/ui";
import { type Amounts, type Figure, FIGURES } from "@/lib/domain/accounting/settlement/figures";
import { isZero } from "@/lib/domain/platform/money/money";

interface Figured {
  currency: string;
  amounts: Amounts;
  earlier?: Amounts | null;
}

/** A column for each of the registrar's figures, with the value that it replaces struck out beneath. */
export const figureColumns = <Row extends Figured>(headerOf: (figure: Figure) => string): Column<Row>[] =>
  FIGURES.map((figure) => ({
    header: headerOf(figure),
    numeric: true,
    cell: ({ currency, amounts }) =>
      isZero(amounts[figure]) ? (
        <span className="text-muted">—</span>
      ) : (
        <Amount value={amounts[figure]} currency={currency} />
      ),
    sub: ({ amounts, earlier }) =>
      earlier &&
      earlier[figure] !== amounts[figure] && (
        <del>
          <Amount value={earlier[figure]} />
        </del>
      ),
  }));
