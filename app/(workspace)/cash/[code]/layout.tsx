import { randomUUID } from "node:crypto";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BookEntryDialog } from "@/components/cash/booking-dialogs";
import { cashPath } from "@/components/cash/paths";
import { AccountTiles } from "@/components/cash/positions";
import { Page, Tabs } from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { listPositions } from "@/lib/server/cash/accounts/list-accounts";
import { countPendingBookings } from "@/lib/server/cash/bookings/list-bookings";
import { FORECAST_READERS } from "@/lib/server/cash/forecast/get-forecast";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { findFund } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { runtime } from "@/lib/server/platform/runtime";

interface Props {
  params: Promise<{ code: string }>;
  children: ReactNode;
}

export async function generateMetadata({ params }: Pick<Props, "params">): Promise<Metadata> {
  return { title: `${(await getTranslations("cash"))("title")} · ${(await params).code}` };
}

export default async function FundCashLayout({ params, children }: Props): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const { id, code, name } = await orNotFound(findFund(actor, (await params).code));
  const [t, { items: positions }, pending] = await Promise.all([
    getTranslations("cash"),
    listPositions(actor, code),
    countPendingBookings(actor, id),
  ]);
  const { clock, installationId } = runtime();
  const tabs = await getTranslations();
  const base = cashPath(code);
  return (
    <Page
      title={name}
      badge={<span className="text-muted">{code}</span>}
      back={{ href: "/cash", label: t("title") }}
      actions={
        hasRole(actor, "clerk") && (
          <BookEntryDialog
            id={randomUUID()}
            today={beijingDate(clock.now())}
            installation={installationId}
            fundCode={code}
            currencies={positions.map(({ currency }) => currency)}
          />
        )
      }
    >
      {positions.map((position) => (
        <AccountTiles key={position.currency} position={position} />
      ))}
      <Tabs
        label={t("title")}
        tabs={[
          { href: base, label: t("entries") },
          { href: `${base}/bookings`, label: t("booking.list"), count: pending || undefined },
          ...(hasRole(actor, ...FORECAST_READERS) ? [{ href: `${base}/forecast`, label: tabs("forecast.title") }] : []),
          { href: `${base}/expected`, label: tabs("expected.title") },
          { href: `${base}/statements`, label: tabs("statements.title") },
        ]}
      />
      {children}
    </Page>
  );
}
