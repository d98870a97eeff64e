import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { BankPage } from "@/components/instructions/bank/bank-page.server";
import { WaitingPayments } from "@/components/instructions/bank/waiting-payments";
import type { RouteProps } from "@/components/kit/shell/pages";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { explainRefusal } from "@/lib/i18n/explain";
import { toLocale } from "@/lib/i18n/types";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listPayments, paymentFilterSchema } from "@/lib/server/instructions/bank/list-payments";
import { now } from "@/lib/server/platform/runtime";

export default async function WaitingPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...CUSTODY_STAFF);
  const locale = toLocale(await getLocale());
  const { data: filter } = paymentFilterSchema.safeParse({ ...(await searchParams), stage: "waiting" });
  const page = filter && (await listPayments(actor, filter));
  const payments = page?.items.map((payment) => ({
    ...payment,
    whyNot:
      payment.obstacle && explainRefusal(locale, payment.obstacle, { number: payment.number, status: payment.status }),
  }));
  return (
    <BankPage actor={actor} next={page?.nextCursor}>
      {payments && <WaitingPayments payments={payments} today={beijingDate(now())} />}
    </BankPage>
  );
}
