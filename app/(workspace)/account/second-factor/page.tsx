import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { EnrolSecondFactor } from "@/components/identity/account/enrol-second-factor";
import { SecondFactorActions } from "@/components/identity/account/second-factor-actions";
import { Alert, Badge, Card } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { secondFactorOf } from "@/lib/server/identity/sign-in/second-factor";
import { db } from "@/lib/server/platform/runtime";

const FEW_CODES = 2;

export default async function SecondFactorPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const t = await getTranslations("account.factor");
  const { enabled, required, recoveryCodesLeft } = await secondFactorOf(db(), actor);
  return (
    <Card
      title={t("title")}
      description={required && t("required")}
      actions={<Badge tone={enabled ? "success" : "neutral"}>{t(enabled ? "on" : "off")}</Badge>}
    >
      <EnrolSecondFactor>
        {enabled && (
          <>
            <p>{t("standing", { count: recoveryCodesLeft })}</p>
            {recoveryCodesLeft <= FEW_CODES && <Alert tone="warning">{t("fewCodes")}</Alert>}
            <SecondFactorActions required={required} />
          </>
        )}
      </EnrolSecondFactor>
    </Card>
  );
}
