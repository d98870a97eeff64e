"use client";

import { Fragment, type ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { Badge, Card } from "@/components/kit/ui";
import { FieldGrid, Input } from "@/components/kit/ui/form";
import { isAssumed, type SignedTerms, termsSchema } from "@/lib/domain/agreements/terms/terms";
import { DeadlinePreview, type PreviewBasis } from "./deadline-preview";
import { describeTerms, type TermLine } from "./describe-terms";
import { LimitsCard } from "./limits/limits-card";
import { TermControl } from "./term-control";
import { type FieldKind, GROUP_TOPICS, labelKeyOf, TERM_FIELDS, type TermGroupName } from "./term-fields";
import { termsFrom, type TermValues, withAssumed } from "./term-values";
import { useWords } from "./use-words";

type Values = { terms: TermValues };

/** The terms as typed so far; null while they are not whole. */
function useTypedTerms(): SignedTerms | null {
  const terms = termsFrom(useWatch<Values, "terms">({ name: "terms" }));
  // Limits are checked in their own editor, and are too many to parse at every key.
  return termsSchema.safeParse({ ...terms, supervision: { ...terms.supervision, limits: [] } }).data ?? null;
}

function AssumedMark({ path, label }: { path: string; label: string }): ReactNode {
  const { say } = useWords();
  const { setValue } = useFormContext();
  const assumed: string[] = useWatch({ name: "terms.assumed" });
  return (
    <label className="flex h-7 items-center gap-1 text-xs text-muted has-checked:text-warning">
      <input
        type="checkbox"
        aria-label={say("termsEditor.assumedOf", { term: label })}
        checked={isAssumed({ assumed }, path)}
        onChange={({ target }) => setValue("terms.assumed", withAssumed(assumed, path, target.checked))}
      />
      {say("terms.assumed")}
    </label>
  );
}

function Sentence({ line }: { line: TermLine }): ReactNode {
  const { say } = useWords();
  return (
    <div>
      <dt className="text-xs text-muted">
        {line.label} <span lang="zh-CN">{line.clause}</span>
      </dt>
      <dd>
        {line.text} {line.assumed && <Badge tone="warning">{say("terms.assumed")}</Badge>}
      </dd>
    </div>
  );
}

function Sentences({ group }: { group: TermGroupName }): ReactNode {
  const words = useWords();
  const terms = useTypedTerms();
  const lines = terms && describeTerms(terms, words).find(({ name }) => name === group)?.lines;
  if (!lines) return <p className="text-muted">{words.say("termsEditor.incomplete")}</p>;
  return (
    <dl className="space-y-2">
      {lines.map((line) => (
        <Sentence key={line.id} line={line} />
      ))}
    </dl>
  );
}

function TypedDeadlines(basis: PreviewBasis): ReactNode {
  const terms = useTypedTerms();
  return terms && <DeadlinePreview {...basis} timing={terms.timing} />;
}

function Group({ group, without }: { group: TermGroupName; without?: string }): ReactNode {
  const { say } = useWords();
  const fields = Object.entries<FieldKind>(TERM_FIELDS[group]).filter(([path]) => path !== without);
  return (
    <Card title={say(`terms.groups.${group}`)}>
      <div className="grid grid-cols-1 gap-4 xl:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]">
        <div className="space-y-2">
          {fields.map(([path, kind]) => (
            <div key={path} className="grid grid-cols-1 items-center gap-x-3 gap-y-1 sm:grid-cols-[minmax(0,1fr)_auto]">
              <TermControl kind={kind} name={`terms.${path}`} label={say(labelKeyOf(path))} />
              <AssumedMark path={path} label={say(labelKeyOf(path))} />
            </div>
          ))}
          <div className="border-t pt-2" hidden={GROUP_TOPICS[group].length === 0}>
            <FieldGrid columns={3}>
              {GROUP_TOPICS[group].map((topic) => (
                <Input
                  key={topic}
                  name={`terms.clauses.${topic}`}
                  label={say("termsEditor.clauseOf", { topic: say(`termsEditor.topics.${topic}`) })}
                  maxLength={40}
                />
              ))}
            </FieldGrid>
          </div>
        </div>
        <div className="rounded bg-sunken p-3">
          <Sentences group={group} />
        </div>
      </div>
    </Card>
  );
}

/** Edits the enclosing form's `terms`, saying beside each group what its values mean. `without` is a term that the form asks for itself. */
export function TermsEditor({ basis, without }: { basis: PreviewBasis; without?: string }): ReactNode {
  return (Object.keys(TERM_FIELDS) as TermGroupName[]).map((group) => (
    <Fragment key={group}>
      <Group group={group} without={without} />
      {group === "timing" && <TypedDeadlines {...basis} />}
      {group === "supervision" && <LimitsCard />}
    </Fragment>
  ));
}
