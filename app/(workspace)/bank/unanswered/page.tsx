import type { ReactNode } from "react";
import { HandedTable } from "@/components/bank/payment-table";
import { Pager } from "@/components/ui";
import { BANK_DESK } from "@/lib/domain/bank/payment";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listPayments, paymentFilterSchema } from "@/lib/server/bank/list-payments";
import { BankPage, type ListPageProps } from "../bank-page";

export default async function UnansweredPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  const actor = await requireActor(...BANK_DESK);
  const { data: filter } = paymentFilterSchema.safeParse({ ...(await searchParams), stage: "unanswered" });
  const page = filter && (await listPayments(actor, filter));
  return (
    <BankPage actor={actor}>
      {page && (
        <>
          <HandedTable payments={page.items} acrossHandovers />
          <Pager next={page.nextCursor} />
        </>
      )}
    </BankPage>
  );
}
