"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { useWords } from "@/components/agreements/terms/use-words";
import { optionsOf } from "@/components/kit/ui";
import { Checkbox, CheckboxGroup, DateInput, FieldGrid, Input, Select, Textarea } from "@/components/kit/ui/form";
import {
  FUND_BASES,
  FUND_TRAITS,
  GROUP_BASES,
  GROUPINGS,
  type Limit,
  LINE_MEASURES,
} from "@/lib/domain/agreements/limits/limit";
import { ASSET_CLASSES } from "@/lib/domain/agreements/limits/vocabulary";
import { finished } from "@/lib/domain/agreements/limits/wording/grammar";
import { ANY_INVESTMENT } from "@/lib/domain/agreements/terms/presets/limits/common-rules";
import { isInDays, type LimitValues } from "./limit-values";
import { ConditionFields, labelled, MatchFields, ShareInput } from "./match-fields";

const CURES = ["trading-days", "working-days", "none", "no-new-purchases", "months-from-rating"];

/** The fields of `MainFields`. A problem in any other unfolds the rest. */
export const MAIN_FIELDS = ["min", "max", "maxDays", "until", "countsAs", "text", "cure", "clause", "note"];

function useNamed(): (name: string, label?: string) => { name: string; label: string } {
  const { say } = useWords();
  return (name, label = name.split(".").at(-1)) => ({ name, label: say(`limitEditor.fields.${label}`) });
}

function CureFields(): ReactNode {
  const [{ say }, named] = [useWords(), useNamed()];
  const kind = useWatch<LimitValues, "cure.kind">({ name: "cure.kind" });
  return (
    <FieldGrid columns={3}>
      <Select {...named("cure.kind", "cure")} options={labelled(say, "limitEditor.cures", CURES)} />
      {kind === "months-from-rating" && <Input {...named("cure.months")} type="number" min={1} required />}
      {isInDays(kind) && (
        <>
          <Input {...named("cure.days")} type="number" min={1} required />
          <Checkbox {...named("cure.fromNotice")} className="sm:pt-7.5" />
        </>
      )}
    </FieldGrid>
  );
}

/** What differs most from one agreement to the next. */
export function MainFields({ kind }: Pick<Limit, "kind">): ReactNode {
  const [{ say }, named] = [useWords(), useNamed()];
  const terms = optionsOf(["reset", "maturity"], (until) => finished(say(`limits.sentence.${until}`)));
  const equityHybrid = { value: "equityHybrid", label: say("limits.facts.equityHybrid") };
  return (
    <>
      {kind === "manual" && <Textarea {...named("text")} rows={2} maxLength={200} required />}
      <FieldGrid columns={3}>
        {kind === "ratio" && (
          <>
            <ShareInput {...named("min")} />
            <ShareInput {...named("max")} />
          </>
        )}
        {kind === "average-term" && (
          <>
            <Select {...named("until")} options={terms} />
            <Input {...named("maxDays")} type="number" min={1} required />
          </>
        )}
        {kind === "define" && (
          <Select {...named("countsAs")} options={[...labelled(say, "limits.classes", ASSET_CLASSES), equityHybrid]} />
        )}
        <Input {...named("clause")} maxLength={60} />
      </FieldGrid>
      {kind !== "manual" && kind !== "define" && <CureFields />}
      <Input {...named("note")} maxLength={200} />
    </>
  );
}

function RatioFields(): ReactNode {
  const [{ say }, named] = [useWords(), useNamed()];
  const [measure, scope] = useWatch<LimitValues, ["measure", "pooled.scope"]>({ name: ["measure", "pooled.scope"] });
  const ofHoldings = measure !== "total-assets";
  const groupings = labelled(say, "limits.groupings", GROUPINGS);
  const scopes = labelled(say, "limitEditor.scopes", ["manager-here", "manager-all"]);
  const among = labelled(say, "limits.among", ["funds", "open-ended", "fofs", "portfolios"]);
  return (
    <>
      {ofHoldings && <MatchFields name="of" summed />}
      <FieldGrid columns={3}>
        <Select {...named("measure")} options={labelled(say, "limits.measures", [...LINE_MEASURES, "total-assets"])} />
        <Select {...named("base")} options={labelled(say, "limits.bases", [...FUND_BASES, ...GROUP_BASES])} />
        {ofHoldings && (
          <>
            <Select {...named("per")} options={groupings} placeholder={say("limitEditor.fields.whole")} />
            <Select {...named("pooled.scope")} options={scopes} placeholder={say("limitEditor.fields.alone")} />
          </>
        )}
        {ofHoldings && scope && (
          <>
            <Select {...named("pooled.among")} options={among} />
            <CheckboxGroup {...named("pooled.exempt")} options={labelled(say, "limits.traits", FUND_TRAITS)} wide />
          </>
        )}
        <ShareInput {...named("warnWithin")} hint={say("limitEditor.fields.warnHint")} />
      </FieldGrid>
    </>
  );
}

/** The rest of the vocabulary. */
export function FurtherFields({ limit }: { limit: Limit }): ReactNode {
  const [{ say }, named] = [useWords(), useNamed()];
  const { kind } = limit;
  const judged = "cure" in limit && limit;
  const types = judged ? [...new Set([...ANY_INVESTMENT, ...(judged.beforePayment ?? [])])] : [];
  return (
    <>
      {kind === "ratio" ? <RatioFields /> : kind !== "manual" && <MatchFields name="of" />}
      {kind === "require" && <MatchFields name="must" />}
      <FieldGrid columns={3}>
        <DateInput {...named("from")} hint={kind === "ratio" && say("limitEditor.fields.datesHint")} />
        <DateInput {...named("to")} />
        {judged && <Input {...named("forDays")} type="number" min={2} placeholder="1" />}
      </FieldGrid>
      {judged && (
        <>
          <div className="flex flex-wrap gap-x-4 gap-y-1.5">
            <Checkbox {...named("buildUp")} />
            <Checkbox {...named("onTrades")} />
            <Checkbox {...named("anyCause")} />
          </div>
          <CheckboxGroup {...named("beforePayment")} options={labelled(say, "types", types)} />
          <MatchFields name="onlyIfHolds" />
          <fieldset className="min-w-0 space-y-2">
            <legend className="font-medium">{named("onlyIf").label}</legend>
            <ConditionFields name="onlyIf" ofFund />
          </fieldset>
        </>
      )}
    </>
  );
}
