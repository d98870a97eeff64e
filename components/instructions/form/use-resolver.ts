"use client";

import { set, type FieldErrors, type Resolver } from "react-hook-form";
import { useProblemText } from "@/components/kit/api/use-problem-text";
import { instructionInputSchema } from "@/lib/domain/instructions/input";
import { fieldProblems } from "@/lib/domain/platform/parse";
import { bodyOf, type FormValues } from "./values";

/** The schema that the server uses, and its words, without the round trip. */
export function useResolver(): Resolver<FormValues> {
  const textOf = useProblemText();
  return (values) => {
    const parsed = instructionInputSchema.safeParse(bodyOf(values), { reportInput: true });
    if (parsed.success) return { values, errors: {} };
    const errors: FieldErrors<FormValues> = {};
    for (const problem of fieldProblems(parsed.error)) {
      const empty = parsed.error.issues.some(({ path, input }) => path.join(".") === problem.field && input === "");
      set(errors, problem.field, { type: problem.code, message: textOf(empty ? { code: "REQUIRED" } : problem) });
    }
    // The schema asks for these only once it has an amount; an empty form should mark every gap at once.
    const routing = values.currency === "CNY" ? "bankCode" : "bic";
    if (!values.payee[routing].trim())
      set(errors, `payee.${routing}`, { type: "REQUIRED", message: textOf({ code: "REQUIRED" }) });
    return { values: {}, errors };
  };
}
