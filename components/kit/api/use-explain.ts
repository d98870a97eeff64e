"use client";

import { useTranslations } from "next-intl";
import { useCallback } from "react";
import { ApiProblem } from "./client";

/** Turns anything thrown into a problem with a sentence, including those the server had no chance to word. */
export function useExplain(): (error: unknown) => ApiProblem {
  const t = useTranslations("ui.problems");
  return useCallback(
    (error) => {
      if (error instanceof ApiProblem && error.detail) return error;
      if (!(error instanceof ApiProblem)) console.error(error);
      const { status, code } = error instanceof ApiProblem ? error : { status: 0, code: "UNEXPECTED" };
      return new ApiProblem(status, { code, detail: t(code === "CONNECTION_LOST" ? code : "UNEXPECTED") });
    },
    [t],
  );
}
