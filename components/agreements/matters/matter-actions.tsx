"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { ProposalActions } from "@/components/kit/proposals/proposal-actions";
import { Textarea } from "@/components/kit/ui/form";
import { MATTER, type MatterDefinition, matterPath } from "@/lib/domain/agreements/matters/matter";
import type { MatterView } from "@/lib/server/agreements/matters/list-matters";
import { MatterSummary } from "./matter-summary";
import { useMatterWords } from "./use-matter-words";

export function MatterActions({ definition, matter }: { definition: MatterDefinition; matter: MatterView }): ReactNode {
  const [t, words] = [useTranslations(), useMatterWords(definition.name)];
  const { id, content } = matter;
  const summary = <MatterSummary definition={definition} content={content} />;
  return (
    <ProposalActions rules={MATTER} proposal={matter} summary={summary}>
      <FormDialog
        label={t("common.confirm")}
        title={`${words.name} · ${content.fundName}`}
        description={words.hint}
        variant="primary"
        width="lg"
        summary={summary}
        path={`${matterPath(id)}/confirm`}
        sign={{ action: "matter.confirm", content }}
      >
        <Textarea name="remarks" label={t("matters.remarks")} rows={2} maxLength={2000} />
      </FormDialog>
    </ProposalActions>
  );
}
