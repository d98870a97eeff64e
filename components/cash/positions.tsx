import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Code, Link, Stat, Stats, Sub, Table } from "@/components/kit/ui";
import { formatAmount } from "@/lib/domain/platform/money/money";
import type { PositionView } from "@/lib/server/cash/accounts/list-accounts";
import { cashPath, inFlightPath } from "./paths";

function Shortfall({ position: { shortToday, currency } }: { position: PositionView }): ReactNode {
  const t = useTranslations("cash");
  return (
    shortToday && (
      <span className="font-medium text-danger">{t("shortToday", { amount: formatAmount(shortToday, currency) })}</span>
    )
  );
}

export function PositionTable({ positions }: { positions: PositionView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("cash.accounts")}
      rows={positions}
      empty={t("cash.noAccounts")}
      rowKey={({ fundCode, currency }) => `${fundCode} ${currency}`}
      rowHref={({ fundCode, currency }) => cashPath(fundCode) + (currency === "CNY" ? "" : `?currency=${currency}`)}
      columns={[
        {
          header: t("common.fund"),
          cell: ({ fundCode, fundName }) => (
            <>
              {fundCode}
              <Sub>{fundName}</Sub>
            </>
          ),
        },
        {
          header: t("cash.account"),
          cell: ({ number, bankName }) => (
            <>
              <Code>{number}</Code>
              <Sub>{bankName}</Sub>
            </>
          ),
        },
        { header: t("common.currency"), cell: ({ currency }) => currency },
        {
          header: t("cash.balance"),
          numeric: true,
          cell: ({ balance, asOf }) => (
            <>
              <Amount value={balance} />
              {asOf && <Sub>{t("cash.asOf", { date: asOf })}</Sub>}
            </>
          ),
        },
        { header: t("cash.held"), numeric: true, cell: ({ held, asOf }) => <Amount value={asOf ? null : held} /> },
        {
          header: t("cash.available"),
          numeric: true,
          cell: (position) => (
            <>
              <Amount value={position.asOf ? null : position.available} className="font-semibold" />
              <Sub>
                <Shortfall position={position} />
              </Sub>
            </>
          ),
        },
        {
          header: t("cash.inFlight"),
          numeric: true,
          cell: ({ inFlight, fundCode, currency }) =>
            inFlight?.count ? (
              <>
                <Amount value={inFlight.amount} />
                <Sub>
                  <Link href={inFlightPath(fundCode, currency)} className="link">
                    {t("cash.inFlightCount", { count: inFlight.count })}
                  </Link>
                </Sub>
              </>
            ) : (
              "—"
            ),
        },
      ]}
    />
  );
}

export function AccountTiles({ position }: { position: PositionView }): ReactNode {
  const t = useTranslations("cash");
  const { fundCode, currency, number, balance, held, available, inFlight, shortToday, asOf } = position;
  return (
    <Stats>
      <Stat
        label={`${t("balance")} · ${currency}`}
        value={<Amount value={balance} />}
        hint={asOf ? t("asOf", { date: asOf }) : `${t("account")} ${number}`}
      />
      {inFlight && (
        <>
          <Stat label={t("held")} value={<Amount value={held} />} hint={t("heldHint")} />
          <Stat
            label={t("available")}
            value={<Amount value={available} />}
            tone={shortToday ? "danger" : "neutral"}
            hint={<Shortfall position={position} />}
          />
          <Stat
            label={t("inFlight")}
            value={<Amount value={inFlight.amount} />}
            hint={t("inFlightCount", { count: inFlight.count })}
            href={inFlightPath(fundCode, currency)}
          />
        </>
      )}
    </Stats>
  );
}
