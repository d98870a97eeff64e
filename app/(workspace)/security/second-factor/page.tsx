import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Alert, Badge, Card, LinkButton, Table } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getSecondFactorRule, KEEPERS } from "@/lib/server/identity/sign-in/second-factor-rule";

export default async function SecondFactorRulePage(): Promise<ReactNode> {
  const actor = await requireActor(...KEEPERS);
  const [t, { required, people }] = await Promise.all([getTranslations(), getSecondFactorRule(actor)]);
  const without = people.filter(({ enabled }) => !enabled);
  const action = without.some(({ id }) => id === actor.id) ? (
    <LinkButton href="/account/second-factor">{t("security.rule.ownFirst")}</LinkButton>
  ) : (
    <ActionButton
      variant={required ? undefined : "primary"}
      label={t(required ? "security.rule.waive" : "security.rule.require")}
      confirm={
        required ? t("security.rule.waiveConfirm") : t("security.rule.requireConfirm", { count: without.length })
      }
      method="put"
      path="/security/second-factor"
      body={{ required: !required }}
    />
  );
  return (
    <>
      <Alert
        tone={required ? "success" : "info"}
        title={t(required ? "security.rule.on" : "security.rule.off")}
        action={action}
      >
        {t("security.rule.explanation")}
      </Alert>
      <Card flush title={t("security.rule.people", { enrolled: people.length - without.length, all: people.length })}>
        <Table
          label={t("common.person")}
          rows={people}
          columns={[
            { header: t("common.person"), cell: ({ name }) => name },
            { header: t("signIn.username"), cell: ({ username }) => username },
            {
              header: t("account.tabs.secondFactor"),
              cell: ({ enabled }) => (
                <Badge tone={enabled ? "success" : "neutral"}>
                  {t(enabled ? "account.factor.on" : "account.factor.off")}
                </Badge>
              ),
            },
          ]}
        />
      </Card>
    </>
  );
}
