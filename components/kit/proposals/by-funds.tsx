import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { groupBy } from "@/lib/domain/platform/group-by";

const CODES_SHOWN = 8;

/** How many funds, and which. A long list is folded. */
export function FundCodes({ codes }: { codes: string[] }): ReactNode {
  const t = useTranslations("proposals.many");
  const count = <b className="font-semibold">{t("funds", { count: codes.length })}</b>;
  const first = <span className="text-muted"> {codes.slice(0, CODES_SHOWN).join(", ")}</span>;
  if (codes.length <= CODES_SHOWN) {
    return (
      <p>
        {count}
        {first}
      </p>
    );
  }
  return (
    <details>
      <summary className="cursor-pointer">
        {count}
        {first} …
      </summary>
      <p className="text-muted">{codes.slice(CODES_SHOWN).join(", ")}</p>
    </details>
  );
}

interface ByFundsProps<Shown> {
  /** `shown` is plain JSON. */
  items: { fundCode: string; shown: Shown }[];
  render: (shown: Shown) => ReactNode;
}

/** What holds for each of many funds, said once for all those for which it is the same. */
export function ByFunds<Shown>({ items, render }: ByFundsProps<Shown>): ReactNode {
  const groups = [...groupBy(items, ({ shown }) => JSON.stringify(shown))].sort((a, b) => b[1].length - a[1].length);
  return groups.map(([key, alike]) => (
    <div key={key} className="space-y-1.5">
      <FundCodes codes={alike.map(({ fundCode }) => fundCode).sort()} />
      {alike[0] && render(alike[0].shown)}
    </div>
  ));
}
