import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ProposalBadge, StoppedAlert } from "@/components/kit/proposals/proposal-pieces";
import { Alert, Card, formatMoment } from "@/components/kit/ui";
import { MATTER, type MatterDefinition } from "@/lib/domain/agreements/matters/matter";
import type { MatterView } from "@/lib/server/agreements/matters/list-matters";
import { MatterActions } from "./matter-actions";
import { MatterSummary } from "./matter-summary";
import { useMatterWords } from "./use-matter-words";

interface MatterCardProps {
  definition: MatterDefinition;
  matter: MatterView;
  /** In place of its kind's name. */
  title?: string;
  /** Beside its buttons. */
  children?: ReactNode;
}

/** One step of a course, with what may be done about it. */
export function MatterCard({ definition, matter, title, children }: MatterCardProps): ReactNode {
  const [t, { name }] = [useTranslations("matters"), useMatterWords(definition.name)];
  const { content, status, proposed, decided, remarks, answerBy } = matter;
  const heading = (
    <span className="flex flex-wrap items-center gap-2">
      {title ?? name} <ProposalBadge rules={MATTER} status={status} />
    </span>
  );
  const actions = (
    <>
      {children}
      <MatterActions definition={definition} matter={matter} />
    </>
  );
  return (
    <Card title={heading} actions={actions}>
      <StoppedAlert proposal={matter} />
      <MatterSummary definition={definition} content={content} />
      {(remarks ?? decided?.reason) && (
        <Alert
          tone={status === "declined" ? "warning" : "info"}
          title={t(status === "confirmed" ? "remarks" : "reason")}
        >
          <span className="whitespace-pre-wrap wrap-anywhere">{remarks ?? decided?.reason}</span>
        </Alert>
      )}
      <p className="text-xs text-muted">
        {[
          t("signed.pending", { name: proposed.by, at: formatMoment(proposed.at) }),
          decided && t(`signed.${status}`, { name: decided.by, at: formatMoment(decided.at) }),
          answerBy && t("answerBy", { date: answerBy }),
        ]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </Card>
  );
}
