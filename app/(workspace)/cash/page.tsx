import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BookingTable } from "@/components/cash/booking-table";
import { Outlooks } from "@/components/cash/forecast/outlooks";
import { PositionTable } from "@/components/cash/positions";
import { ExportButton } from "@/components/kit/files/export-button";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { BadFilter, Card, FilterBar, groupDigits, optionsOf, Page, Pager, partyFilters } from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import {
  listPositions,
  POSITION_ORDERS,
  positionQuerySchema,
  totalsByCurrencyOf,
} from "@/lib/server/cash/accounts/list-accounts";
import { listBookings } from "@/lib/server/cash/bookings/list-bookings";
import { FORECAST_READERS, listOutlooks } from "@/lib/server/cash/forecast/get-forecast";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { listOtherParties } from "@/lib/server/platform/access/other-parties";

export const generateMetadata = titled("cash.title");

export default async function CashPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const asked = await searchParams;
  const [cursor, query] = [asked.cursor?.toString(), positionQuerySchema.safeParse(asked).data];
  const [say, t, parties, positions, pending] = await Promise.all([
    getTranslations(),
    getTranslations("cash"),
    listOtherParties(actor),
    query && listPositions(actor, undefined, query),
    orNotFound(listBookings(actor, { status: "pending", cursor })),
  ]);
  return (
    <Page title={t("title")} description={t("description")}>
      {hasRole(actor, ...FORECAST_READERS) && <Outlooks outlooks={(await listOutlooks(actor)).items} />}
      {pending.items.length > 0 && (
        <Card title={t("booking.awaiting")} description={t("booking.awaitingHint")} flush>
          <BookingTable bookings={pending.items} acrossFunds />
        </Card>
      )}
      {(cursor || pending.nextCursor) && <Pager next={pending.nextCursor} />}
      <FilterBar
        filters={[
          { name: "q", label: say("common.fund"), placeholder: say("funds.search"), type: "search" },
          ...partyFilters(say, actor.organisationKind, parties),
          {
            name: "order",
            label: t("order"),
            className: "w-40",
            defaultValue: "fund",
            options: optionsOf(POSITION_ORDERS, (order) => t(`orders.${order}`)),
          },
        ]}
      >
        <ExportButton path="/exports/positions" />
      </FilterBar>
      {positions ? (
        <Card
          flush
          title={t("accounts")}
          description={totalsByCurrencyOf(positions.items).map(({ currency, accounts, balance, available }) => (
            <span key={currency} className="mr-4 inline-block tabular-nums">
              {t("currencyTotal", {
                currency,
                accounts,
                balance: groupDigits(balance),
                available: groupDigits(available),
              })}
            </span>
          ))}
        >
          <PositionTable
            positions={positions}
            asListed={(query?.order ?? "fund") !== "fund"}
            isFiltered={Boolean(query?.q || query?.party)}
          />
        </Card>
      ) : (
        <BadFilter />
      )}
    </Page>
  );
}
