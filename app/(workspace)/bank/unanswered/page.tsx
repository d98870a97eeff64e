import type { ReactNode } from "react";
import { BankPage } from "@/components/instructions/bank/bank-page.server";
import { HandedTable } from "@/components/instructions/bank/payment-table";
import type { RouteProps } from "@/components/kit/shell/pages";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listPayments, paymentFilterSchema } from "@/lib/server/instructions/bank/list-payments";

export default async function UnansweredPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...CUSTODY_STAFF);
  const { data: filter } = paymentFilterSchema.safeParse({ ...(await searchParams), stage: "unanswered" });
  const page = filter && (await listPayments(actor, filter));
  return (
    <BankPage actor={actor} next={page?.nextCursor}>
      {page && <HandedTable payments={page.items} acrossHandovers />}
    </BankPage>
  );
}
