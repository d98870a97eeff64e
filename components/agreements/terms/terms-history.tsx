import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ProposalBadge } from "@/components/kit/proposals/proposal-pieces";
import { Alert, Badge, Card, LinkButton, Moment, Sub, TextLink } from "@/components/kit/ui";
import { TERMS_CHANGE } from "@/lib/domain/agreements/terms/change";
import type { TermsChangeView } from "@/lib/server/agreements/terms/list-changes";
import type { TermsVersionView } from "@/lib/server/agreements/terms/list-versions";

const changeHref = ({ id, content }: TermsChangeView): string => `/funds/${content.fundCode}/terms/changes/${id}`;

export function PendingChange({ change }: { change: TermsChangeView }): ReactNode {
  const t = useTranslations();
  return (
    <Alert
      tone="warning"
      title={t("termsChanges.awaiting", { side: t(`common.${change.side}`) })}
      action={<LinkButton href={changeHref(change)}>{t("termsChanges.seeDifference")}</LinkButton>}
    >
      {change.content.grounds}
    </Alert>
  );
}

interface TermsHistoryProps {
  code: string;
  versions: TermsVersionView[];
  changes: TermsChangeView[];
}

export function TermsHistory({ code, versions, changes }: TermsHistoryProps): ReactNode {
  const t = useTranslations();
  return (
    <Card title={t("funds.termsVersion")}>
      <ul className="space-y-1.5">
        {versions.map(({ version, effectiveAt, until }) => (
          <li key={version} className="flex items-center gap-2">
            <TextLink href={`/funds/${code}/terms/${version}`}>{t("funds.version", { version })}</TextLink>
            {until === null && <Badge tone="success">{t("termsChanges.inForce")}</Badge>}
            <Moment value={effectiveAt} className="ml-auto text-muted" />
          </li>
        ))}
      </ul>
      {changes.length > 0 && (
        <ul aria-label={t("termsChanges.title")} className="space-y-1.5 border-t pt-3">
          {changes.map((change) => (
            <li key={change.id}>
              <TextLink href={changeHref(change)} className="line-clamp-2">
                {change.content.grounds}
              </TextLink>
              <Sub>
                <ProposalBadge rules={TERMS_CHANGE} status={change.status} /> {change.proposed.by}{" "}
                <Moment value={change.proposed.at} />
              </Sub>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
