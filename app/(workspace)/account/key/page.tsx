import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CreateKey } from "@/components/identity/keys/create-key";
import { KeyTable } from "@/components/identity/keys/key-table";
import { Alert, Card } from "@/components/kit/ui";
import { listCallBacks } from "@/lib/server/agreements/notices/list-call-backs";
import { listOwnKeys } from "@/lib/server/identity/keys/list-keys";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function KeyPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const t = await getTranslations("keys");
  if (actor.organisationKind === "operator") return <Alert>{t("operator")}</Alert>;
  const [keys, callBacks] = await Promise.all([listOwnKeys(actor), listCallBacks(actor)]);
  const awaited = callBacks.filter(({ content }) => content.person.id === actor.id).map(({ custodian }) => custodian);
  const replaces = keys.length > 0;
  return (
    <>
      {keys.some(({ status }) => status === "pending") && <Alert tone="warning">{t("awaitsRoster")}</Alert>}
      {awaited.length > 0 && <Alert tone="warning">{t("awaitsCallBack", { custodians: awaited.join(" · ") })}</Alert>}
      {replaces && <KeyTable keys={keys} />}
      <Card title={t(replaces ? "replace" : "first")}>
        <p className="text-muted">{t(replaces ? "replaceHint" : "firstHint")}</p>
        <CreateKey ownWords={[actor.username, actor.name]} />
      </Card>
    </>
  );
}
