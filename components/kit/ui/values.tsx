import clsx from "clsx";
import type { ReactNode } from "react";
import { isCurrency } from "@/lib/domain/platform/money/currency";
import { formatAmount, isZero } from "@/lib/domain/platform/money/money";
import { formatMoment, groupDigits, type MomentFormat } from "./format";

export interface AmountProps {
  /** A decimal string, or minor units. */
  value: string | bigint | null | undefined;
  /** Named beside the figure unless it is CNY. */
  currency?: string;
  showCurrency?: boolean;
  /** Marks money coming in with a plus. */
  signed?: boolean;
  className?: string;
}

export function Amount({
  value,
  currency = "CNY",
  showCurrency = currency !== "CNY",
  signed,
  className,
}: AmountProps): ReactNode {
  if (value === null || value === undefined) return "—";
  const figure =
    typeof value === "bigint" ? formatAmount(value, isCurrency(currency) ? currency : "CNY") : groupDigits(value);
  const credit = signed && !figure.startsWith("-") && !isZero(figure);
  return (
    <span className={clsx("whitespace-nowrap tabular-nums", credit && "text-success", className)}>
      {showCurrency && <span className="text-xs font-normal text-muted">{currency} </span>}
      {credit ? `+${figure}` : figure}
    </span>
  );
}

interface MomentProps {
  value: Date | string | null | undefined;
  format?: MomentFormat;
  className?: string;
}

export function Moment({ value, format, className }: MomentProps): ReactNode {
  if (!value) return "—";
  return (
    <time dateTime={new Date(value).toISOString()} className={clsx("whitespace-nowrap tabular-nums", className)}>
      {formatMoment(value, format)}
    </time>
  );
}

/** An account number, fingerprint, hash or token. */
export function Code({ children, className }: { children: ReactNode; className?: string }): ReactNode {
  return <code className={clsx("font-mono text-xs wrap-anywhere", className)}>{children}</code>;
}

export const fileUrl = (sha256: string): string => `/api/v1/files/${sha256}`;
