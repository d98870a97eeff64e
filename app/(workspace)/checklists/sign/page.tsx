import { getTranslations } from "next-intl/server";
import type { ComponentProps, ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { EmptyState, Page } from "@/components/kit/ui";
import { ChecklistForm } from "@/components/supervision/checklists/checklist-form";
import type { Actor } from "@/lib/domain/platform/actor";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { CHECKLIST_SIGNERS } from "@/lib/domain/supervision/checklists/checklist";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { runtime } from "@/lib/server/platform/runtime";
import { listDueChecklists } from "@/lib/server/supervision/checklists/due-checklists";
import { getChecklist } from "@/lib/server/supervision/checklists/list-checklists";

export const generateMetadata = titled("checklists.begin");

type ToSign = Omit<ComponentProps<typeof ChecklistForm>, "installation">;

async function dueOne(actor: Actor, key: unknown): Promise<ToSign | undefined> {
  const due = (await listDueChecklists(actor)).find((one) => one.key === key);
  if (!due) return undefined;
  const { funds, ...checklist } = due;
  return { checklist, funds: funds.slice(0, MAX_BATCH_ITEMS) };
}

async function correctionOf(actor: Actor, id: string): Promise<ToSign | undefined> {
  const { latestId, content, fundName, version, answers } = await orNotFound(getChecklist(actor, id));
  if (latestId !== id) return undefined;
  return { checklist: content, funds: [{ code: content.fundCode, name: fundName }], earlier: { version, answers } };
}

export default async function SignChecklistPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...CHECKLIST_SIGNERS);
  const [t, { due, correct }] = await Promise.all([getTranslations(), searchParams]);
  const toSign = await (correct ? correctionOf(actor, String(correct)) : dueOne(actor, due));
  return (
    <Page
      narrow
      title={t(correct ? "checklists.correcting" : "checklists.begin")}
      description={toSign && t("checklists.between", { from: toSign.checklist.from, to: toSign.checklist.to })}
      back={{ href: "/checklists", label: t("nav.checklists") }}
    >
      {toSign ? (
        <ChecklistForm installation={runtime().installationId} {...toSign} />
      ) : (
        <EmptyState title={t("checklists.gone")} />
      )}
    </Page>
  );
}
