import type { ReactNode } from "react";
import { useTranslations } from "next-intl";
import { Alert, Badge, DescriptionList, Moment, Sub, type Tone } from "@/components/kit/ui";
import {
  DECISIONS,
  type Proposal,
  type ProposalRules,
  type ProposalStanding,
  type ProposalView,
  statusAfter,
} from "@/lib/domain/platform/proposal";
import { proposalMessage } from "@/lib/i18n/keys";

const TONES: Record<string, Tone> = { pending: "warning", confirm: "success", decline: "danger" };

/** The same words for every kind, but for a status that is a kind's own, such as a booking's "booked". */
export function ProposalBadge({ rules, status }: { rules: ProposalRules; status: string }): ReactNode {
  const t = useTranslations();
  const step = (["pending", ...DECISIONS] as const).find((known) => statusAfter(rules, known) === status);
  const own = proposalMessage(rules.name, `statuses.${status}`);
  return (
    <Badge tone={step && TONES[step]} dot>
      {step && !t.has(own) ? t(`proposals.statuses.${step}`) : t(own)}
    </Badge>
  );
}

export function StoppedAlert({ proposal: { stoppedBy } }: { proposal: ProposalStanding }): ReactNode {
  const t = useTranslations("proposals");
  return (
    stoppedBy !== null && (
      <Alert tone="danger" title={t("stopped")}>
        {t("stoppedHint", { name: stoppedBy })}
      </Alert>
    )
  );
}

/** Who took a step, and when. */
export function WhoAndWhen({ by, at }: { by: string; at: string }): ReactNode {
  return (
    <>
      {by}
      <Sub>
        <Moment value={at} />
      </Sub>
    </>
  );
}

export function ProposalRecord({
  proposal: { proposed, decided },
}: {
  proposal: Pick<ProposalView<Proposal>, "proposed" | "decided">;
}): ReactNode {
  const t = useTranslations();
  return (
    <DescriptionList
      items={[
        { label: t("proposals.proposedBy"), value: <WhoAndWhen {...proposed} /> },
        decided && { label: t("proposals.decidedBy"), value: <WhoAndWhen by={decided.by} at={decided.at} /> },
        decided?.reason ? { label: t("common.reason"), value: decided.reason } : null,
      ]}
    />
  );
}
