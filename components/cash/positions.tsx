import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Code, Stat, Stats, Sub, Table, TextLink } from "@/components/kit/ui";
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
        { header: t("common.fund"), cell: ({ fundCode }) => fundCode, sub: ({ fundName }) => fundName },
        { header: t("cash.account"), cell: ({ number }) => <Code>{number}</Code>, sub: ({ bankName }) => bankName },
        { header: t("common.currency"), cell: ({ currency }) => currency },
        {
          header: t("cash.balance"),
          amount: ({ balance }) => ({ value: balance }),
          sub: ({ asOf }) => asOf && t("cash.asOf", { date: asOf }),
        },
        { header: t("cash.held"), amount: ({ held, asOf }) => ({ value: asOf ? null : held }) },
        {
          header: t("cash.available"),
          amount: (position) => ({ value: position.asOf ? null : position.available, className: "font-semibold" }),
          sub: (position) => <Shortfall position={position} />,
        },
        {
          header: t("cash.inFlight"),
          numeric: true,
          cell: ({ inFlight, fundCode, currency }) =>
            inFlight?.count ? (
              <>
                <Amount value={inFlight.amount} />
                <Sub>
                  <TextLink href={inFlightPath(fundCode, currency)}>
                    {t("cash.inFlightCount", { count: inFlight.count })}
                  </TextLink>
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
