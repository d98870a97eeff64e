import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SignedContent } from "@/components/instructions/signed-content";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useCodedText } from "@/components/kit/api/use-problem-text";
import { Alert, Card, Sub, TextLink } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { FaultGuidance } from "@/lib/domain/instructions/exceptions/faults";
import { MAX_REASON_LENGTH } from "@/lib/domain/instructions/reason-codes";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";

interface FaultProps {
  guidance: FaultGuidance;
  instruction: InstructionView;
}

/** The action that the terms suggest, with its kind of reason and any failed checks filled in. */
function SuggestedAction({ guidance: { fault, suggested, failures }, instruction }: FaultProps): ReactNode {
  const t = useTranslations();
  const text = useCodedText();
  const { id, number, version, status, content, payDate } = instruction;
  if (suggested === "suspend" && status === "SUSPENDED") return null;
  const action = t(`actions.${suggested}`);
  return (
    <FormDialog
      size="sm"
      label={t(`exceptions.faults.suggested.${suggested}`)}
      title={`${action} · ${number} · ${t(`exceptions.faults.kinds.${fault}`)}`}
      description={t(`instructionDetail.hints.${suggested}`)}
      variant={suggested === "reject" ? "danger" : undefined}
      summary={<SignedContent content={content} payDate={payDate} />}
      path={`/instructions/${id}/${suggested}`}
      body={{ version, reasonCode: fault }}
      defaultValues={{
        reason: failures
          .map(({ code, evidence }) => text(["checks", "refusals"], code, evidence))
          .join(" ")
          .slice(0, MAX_REASON_LENGTH),
      }}
      sign={suggested === "reject" ? { action: suggested, content } : undefined}
      submitLabel={suggested === "reject" ? t("instructionDetail.dialog.signAnd", { kind: suggested, action }) : action}
    >
      <Textarea name="reason" label={t("common.reason")} required />
    </FormDialog>
  );
}

export function FaultAlert({ guidance, instruction }: FaultProps): ReactNode {
  const t = useTranslations("exceptions.faults");
  const limits = useTranslations("limitCheck");
  const { fault, response, clause } = guidance;
  return (
    <Alert tone="danger" action={<SuggestedAction guidance={guidance} instruction={instruction} />}>
      {t("found", { fault: t(`kinds.${fault}`), clause, response: t(`responses.${response}`) })}
      {fault === "BREACH" && (
        <span className="block text-xs">
          {limits("wrongFact")} <TextLink href="/facts">{limits("openFacts")}</TextLink>
        </span>
      )}
    </Alert>
  );
}

export function FaultGuide({ all, instruction }: { all: FaultGuidance[]; instruction: InstructionView }): ReactNode {
  const t = useTranslations("exceptions.faults");
  return (
    <Card flush title={t("title")}>
      <ul className="divide-y">
        {all.map((guidance) => (
          <li key={guidance.fault} className="flex items-center justify-between gap-3 px-4 py-1.5">
            <span>
              {t(`kinds.${guidance.fault}`)}
              <Sub>
                {[t(`responses.${guidance.response}`), guidance.reported && t("reported"), guidance.clause]
                  .filter(Boolean)
                  .join(" · ")}
              </Sub>
            </span>
            <SuggestedAction guidance={guidance} instruction={instruction} />
          </li>
        ))}
      </ul>
      <p className="border-t px-4 py-1.5 text-xs text-muted">{t("binding")}</p>
    </Card>
  );
}
