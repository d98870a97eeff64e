import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, Badge, Card, DescriptionList, formatMoment, TextLink } from "@/components/kit/ui";
import { LAUNCH, LIQUIDATION, RENAMING } from "@/lib/domain/agreements/fund-life/kinds";
import { matterPath, newMatterPath, proposingSide } from "@/lib/domain/agreements/matters/matter";
import type { Actor } from "@/lib/domain/platform/actor";
import { proposalMessage } from "@/lib/i18n/keys";
import type { FundLife } from "@/lib/server/agreements/fund-life/get-fund-life";
import type { FundDetail } from "@/lib/server/agreements/funds/get-fund";

interface LifeProps {
  fund: FundDetail;
  life: FundLife;
}

/** In place of a fund's usual status, once it is ending. */
export function EndingBadge({ closedOn }: { closedOn: string | null }): ReactNode {
  const t = useTranslations("fundLife");
  return closedOn ? <Badge>{t("closed")}</Badge> : <Badge tone="warning">{t("inLiquidation")}</Badge>;
}

export function EndingAlert({ fund: { closedOn }, life: { liquidationId } }: LifeProps): ReactNode {
  const t = useTranslations("fundLife");
  if (!closedOn && !liquidationId) return null;
  return (
    <Alert tone={closedOn ? "info" : "warning"}>
      {closedOn ? t("closedOn", { date: closedOn }) : t("liquidating")}{" "}
      {liquidationId && <TextLink href={matterPath(liquidationId)}>{t("seeLiquidation")}</TextLink>}
    </Alert>
  );
}

export function FundLifeCard({ actor, fund, life }: LifeProps & { actor: Actor }): ReactNode {
  const t = useTranslations();
  const { launch, formerNames, liquidationId } = life;
  const kinds = [...(launch ? [] : [LAUNCH]), RENAMING, ...(liquidationId ? [] : [LIQUIDATION])];
  const offered = fund.closedOn ? [] : kinds.filter((kind) => proposingSide(kind, actor, fund.absentSide));
  return (
    <Card
      title={t("matters.families.fund")}
      actions={<TextLink href={`/matters?family=fund&fund=${fund.code}`}>{t("fundLife.records")}</TextLink>}
    >
      <DescriptionList
        items={[
          {
            label: t("proposalKinds.launch.name"),
            value: launch && <TextLink href={matterPath(launch.id)}>{launch.date}</TextLink>,
          },
          formerNames.length > 0 && {
            label: t("fundLife.formerNames"),
            value: formerNames.map(({ name, until }) => (
              <p key={until}>{t("fundLife.namedUntil", { name, until: formatMoment(until) })}</p>
            )),
          },
        ]}
      />
      {offered.length > 0 && (
        <p className="flex flex-wrap gap-x-4 gap-y-1">
          {offered.map(({ name }) => (
            <TextLink key={name} href={newMatterPath(name, { fund: fund.code })}>
              {t(proposalMessage(name, "name"))}
            </TextLink>
          ))}
        </p>
      )}
    </Card>
  );
}
