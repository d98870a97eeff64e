"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { type Body, useSubmit } from "@/components/kit/api";
import type { FieldMessage } from "@/components/kit/api/client";
import type { Submission } from "@/components/kit/api/use-submit";
import { useSigner } from "@/components/kit/signing";
import { toast } from "@/components/kit/ui/toast";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { type Decision, inGroups } from "@/lib/domain/platform/proposal";
import { withVisibleText } from "@/lib/domain/platform/typed-text";
import { proposalMessage } from "@/lib/i18n/keys";
import type { PendingProposal } from "@/lib/server/platform/proposals/list-pending";

export type Refused = { id: string; detail?: string; fields?: FieldMessage[] };
type Results = { results: (Refused & { ok: boolean })[] };

/** What a proposal, or a group of them, is called. */
export function useNames(): (alike: [PendingProposal, ...PendingProposal[]]) => { kind: string; title: string } {
  const t = useTranslations();
  return ([{ kind, variant, becomes, title, group }, ...rest]) => ({
    kind: [variant ?? kind, becomes].flatMap((name) => (name ? t(proposalMessage(name, "name")) : [])).join(" · "),
    title:
      group && rest.length > 0 ? `${group.title} · ${t("proposals.many.funds", { count: rest.length + 1 })}` : title,
  });
}

export interface DecidingMany extends Pick<Submission, "pending" | "problem"> {
  refused: Refused[];
  /** Gives those that were refused, or undefined if nothing was sent. */
  decide: (
    decision: Decision,
    chosen: PendingProposal[],
    bodyOf: (one: PendingProposal) => Body,
  ) => Promise<Refused[] | undefined>;
}

/** Signs each proposal by itself, with one unlock, and sends them together. */
export function useDecideMany(): DecidingMany {
  const t = useTranslations("proposals");
  const [signer, namesOf] = [useSigner(), useNames()];
  const { submit, pending, problem } = useSubmit();
  const [refused, setRefused] = useState<Refused[]>([]);

  const decide: DecidingMany["decide"] = (decision, chosen, bodyOf) => {
    const summary = (
      <ul className="max-h-48 overflow-y-auto">
        {inGroups(chosen).map((alike) => (
          <li key={alike[0].id}>{Object.values(namesOf(alike)).join(" ")}</li>
        ))}
      </ul>
    );

    async function itemOf(proposal: PendingProposal): Promise<object> {
      const { kind, id, code, confirmAs, signsEndings, content } = proposal;
      const body = withVisibleText(bodyOf(proposal));
      const action = decision === "confirm" ? confirmAs : signsEndings && `${kind}.${decision}`;
      return {
        kind,
        id,
        code,
        ...body,
        ...(action && { signature: await signer.sign({ action, content, body, summary }) }),
      };
    }

    return submit(async (api) => {
      // Any beyond a request's limit stay on the page, still ticked.
      const items = await Promise.all(chosen.slice(0, MAX_BATCH_ITEMS).map(itemOf));
      const { results } = await api.post<Results>(`/proposals/${decision}`, { items });
      const failed = results.filter(({ ok }) => !ok);
      const counts = { done: results.length - failed.length, refused: failed.length };
      toast(
        t(decision === "confirm" ? "confirmedMany" : "many.ended", counts),
        failed.length > 0 ? "danger" : "success",
      );
      setRefused(failed);
      return failed;
    });
  };

  return { decide, refused, pending, problem };
}
