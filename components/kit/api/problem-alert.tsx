"use client";

import { useTranslations } from "next-intl";
import { useContext, useEffect, useRef, type ReactNode } from "react";
import { Alert } from "@/components/kit/ui/alert";
import { DialogScope } from "@/components/kit/ui/form/use-leave-guard";
import type { ApiProblem } from "./client";

/** Refusals that mean that someone else got there first. */
const OVERTAKEN =
  /^(STALE_VERSION|WRONG_STATUS)$|ALREADY_(?!DONE)|_(MOVED_ON|CHANGED|OUTDATED|CLOSED|RESOLVED|DEALT_WITH)$/;

export function ProblemAlert({ problem }: { problem: ApiProblem | null }): ReactNode {
  const t = useTranslations("ui.problems");
  const say = useTranslations("unsaved");
  const inDialog = useContext(DialogScope) !== undefined;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // A marked field has the focus, and matters more than this summary.
    if (!document.activeElement?.matches("[aria-invalid=true]")) box.current?.scrollIntoView({ block: "nearest" });
  }, [problem]);
  if (!problem) return null;

  const lines = new Set([...problem.fields, ...problem.warnings].map(({ message }) => message));
  lines.delete(problem.detail);
  const link = problem.extra.link as { href: string; label: string } | undefined;
  const isOvertaken = inDialog && problem.status === 409 && OVERTAKEN.test(problem.code);
  return (
    <div ref={box} data-problem={problem.code} className="scroll-mb-16">
      <Alert tone="danger" title={isOvertaken && say("overtaken.title")}>
        {problem.detail}
        {link && (
          <a href={link.href} target="_blank" className="link ml-2 inline-block">
            {link.label}
          </a>
        )}
        {isOvertaken && <p className="mt-1">{say("overtaken.hint")}</p>}
        {lines.size > 0 && (
          <ul className="mt-1 list-disc pl-4">
            {[...lines].map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        )}
        {problem.status === 401 && (
          <a href="/sign-in" target="_blank" className="link ml-2">
            {t("signInAgain")}
          </a>
        )}
      </Alert>
    </div>
  );
}
