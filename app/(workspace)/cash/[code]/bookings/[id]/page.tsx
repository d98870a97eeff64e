import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BookingActions } from "@/components/cash/booking-actions";
import { BookingBadge, BookingSummary } from "@/components/cash/booking-summary";
import { Card, DescriptionList, Moment, Sub } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { getBooking } from "@/lib/server/cash/bookings/list-bookings";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

function Step({ by, at }: { by: string; at: Date }): ReactNode {
  return (
    <>
      {by}
      <Sub>
        <Moment value={at} format="seconds" />
      </Sub>
    </>
  );
}

export default async function BookingPage({
  params,
}: {
  params: Promise<{ code: string; id: string }>;
}): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const { code, id } = await params;
  const t = await getTranslations();
  const booking = await orNotFound(getBooking(actor, id));
  const { content, status, proposed, decided, entrySeq } = booking;
  if (content.fundCode !== code) notFound();
  return (
    <Card title={t("cash.booking.title")} actions={<BookingActions booking={booking} size="sm" />}>
      <div className="grid items-start gap-6 md:grid-cols-[3fr_2fr]">
        <BookingSummary content={content} />
        <DescriptionList
          items={[
            { label: t("common.status"), value: <BookingBadge status={status} /> },
            { label: t("cash.booking.enteredBy"), value: <Step {...proposed} /> },
            decided && { label: t("cash.booking.decidedBy"), value: <Step by={decided.by} at={decided.at} /> },
            status === "declined" && { label: t("common.reason"), value: decided?.reason },
            entrySeq !== null && { label: t("cash.booking.entry"), value: entrySeq },
          ]}
        />
      </div>
    </Card>
  );
}
