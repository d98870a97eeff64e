"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Api } from "@/components/kit/api";
import { ApiProblem, type FieldMessage } from "@/components/kit/api/client";
import { type LeftOut, LeftOutFunds, ProposeManyDialog } from "@/components/kit/proposals/propose-many-dialog";
import type { MatterContent, MatterDefinition, MatterDraft } from "@/lib/domain/agreements/matters/matter";
import { MatterSummaries } from "./matter-summary";
import { useMatterWords } from "./use-matter-words";

export interface Previewed {
  contents: MatterContent[];
  leftOut: LeftOut[];
}

type Refused = { ok: false; status: number; code: string; detail: string; fields?: FieldMessage[] };
type Previews = { results: ({ ok: true; content: MatterContent } | Refused)[] };

/** What no fund can take is a fault in the form, and is thrown as one. */
export async function previewMatters(api: Api, items: (MatterDraft & { code: string })[]): Promise<Previewed> {
  const { results } = await api.post<Previews>("/matters/preview", { items });
  const contents = results.flatMap((one) => (one.ok ? one.content : []));
  const [first] = results;
  if (contents.length === 0 && first && !first.ok) throw new ApiProblem(first.status, first);
  const leftOut = results.flatMap((one, at) =>
    one.ok ? [] : { fundCode: items[at]?.code ?? "", why: one.fields?.[0]?.message ?? one.detail },
  );
  return { contents, leftOut };
}

interface ProposeMattersProps extends Previewed {
  definition: MatterDefinition;
  /** Where to go afterwards. */
  href: string;
  onDone?: () => void;
  onClose: () => void;
}

export function ProposeMatters({ definition, contents, leftOut, ...dialog }: ProposeMattersProps): ReactNode {
  const [t, { name }] = [useTranslations(), useMatterWords(definition.name)];
  const [only, second] = contents;
  return (
    <ProposeManyDialog
      {...dialog}
      path="/matters/batch"
      action="matter.propose"
      title={only && !second ? `${name} · ${only.fundName}` : name}
      isAlone={contents.every(({ absentSide }) => absentSide)}
      drafts={contents.map((content) => {
        const { id, kind, courseId, values, fundCode } = content;
        return { fundCode, content, body: { id, kind, values, ...(courseId !== id && { courseId }) } };
      })}
    >
      <LeftOutFunds tone="warning" title={t("proposals.many.leftOut")} funds={leftOut} />
      <MatterSummaries definition={definition} contents={contents} />
    </ProposeManyDialog>
  );
}
