"use client";

import { useState } from "react";
import { ApiProblem, useSubmit } from "@/components/kit/api";
import { useProblemText } from "@/components/kit/api/use-problem-text";
import type { ProblemTarget } from "@/components/kit/api/use-submit";
import { attempt } from "@/lib/domain/platform/refusal";

interface Review<Content> {
  /** What is up for review; null while the form is being filled in. */
  content: Content | null;
  problem: ApiProblem | null;
  /** Builds what will be signed. A refusal goes to the form's fields. */
  open: (build: () => Content) => Promise<unknown>;
  close: () => void;
}

export function useReview<Content>(form: ProblemTarget, fieldName?: (field: string) => string): Review<Content> {
  const { submit, problem } = useSubmit(form);
  const [content, setContent] = useState<Content | null>(null);
  const textOf = useProblemText();

  async function built(build: () => Content): Promise<Content> {
    const outcome = attempt(build);
    if (outcome.ok) return outcome.value;
    const { code, details } = outcome.refusal;
    const fields = details.fields?.map((field) => ({ ...field, message: textOf(field) }));
    throw new ApiProblem(422, { code, detail: textOf({ code, params: details.params }), fields });
  }

  return {
    content,
    problem,
    open: (build) => submit(() => built(build), { refresh: false, onDone: setContent, fieldName }),
    close: () => setContent(null),
  };
}
