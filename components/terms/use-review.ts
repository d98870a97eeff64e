"use client";

import { useState } from "react";
import { type ApiProblem, useSubmit } from "@/components/api";
import type { ProblemTarget } from "@/components/api/use-submit";

interface Review<Content> {
  /** What is up for review; null while the form is being filled in. */
  content: Content | null;
  problem: ApiProblem | null;
  /** Builds what will be signed. A refusal goes to the form's fields. */
  open: (build: () => Content) => Promise<unknown>;
  close: () => void;
}

export function useReview<Content>(form: ProblemTarget): Review<Content> {
  const { submit, problem } = useSubmit(form);
  const [content, setContent] = useState<Content | null>(null);
  return {
    content,
    problem,
    open: (build) => submit(async () => build(), { refresh: false, onDone: setContent }),
    close: () => setContent(null),
  };
}
