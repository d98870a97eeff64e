"use client";

import { useTranslations } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { Alert } from "@/components/kit/ui/alert";
import type { ApiProblem } from "./client";

export function ProblemAlert({ problem }: { problem: ApiProblem | null }): ReactNode {
  const t = useTranslations("ui.problems");
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // A marked field has the focus, and matters more than this summary.
    if (!document.activeElement?.matches("[aria-invalid=true]")) box.current?.scrollIntoView({ block: "nearest" });
  }, [problem]);
  if (!problem) return null;

  const lines = new Set([...problem.fields, ...problem.warnings].map(({ message }) => message));
  lines.delete(problem.detail);
  return (
    <div ref={box} data-problem={problem.code}>
      <Alert tone="danger">
        {problem.detail}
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
