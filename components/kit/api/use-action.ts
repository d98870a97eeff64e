"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useSigner } from "@/components/kit/signing/signer-context";
import { withVisibleText } from "@/lib/domain/platform/typed-text";
import type { Method } from "./client";
import { useSubmit, type ProblemTarget, type SubmitOptions, type Submission } from "./use-submit";

export type Body = Record<string, unknown>;

export interface Signing {
  action: string;
  content: unknown;
  /** What is signed as the body, where that is not the request's whole body. */
  body?: unknown;
}

/** One request to the API, signed if need be. */
export interface Action<Result> extends SubmitOptions<Result> {
  path: string;
  method?: Exclude<Method, "get">;
  /** The body, or the fixed part of a form's: a version, say. */
  body?: Body;
  sign?: Signing | ((body: Body) => Signing | Promise<Signing>);
  /** What is being decided, such as payee and amount. Shown in the dialog and again beside the signing password. */
  summary?: ReactNode;
}

type ActionRunner<Result> = Omit<Submission, "submit"> & {
  run: (action: Action<Result>, values?: Body) => Promise<Result | undefined>;
};

export function useAction<Result>(form?: ProblemTarget): ActionRunner<Result> {
  const t = useTranslations("common");
  const signer = useSigner();
  const { submit, ...state } = useSubmit(form);

  function run(
    { path, method = "post", body: fixed, sign, summary, ...options }: Action<Result>,
    values?: Body,
  ): Promise<Result | undefined> {
    return submit(
      async (api) => {
        const typed = { ...fixed, ...values };
        if (!sign) return api[method]<Result>(path, typed);
        const body = withVisibleText(typed);
        const signing = typeof sign === "function" ? await sign(body) : sign;
        return api[method]<Result>(path, { ...body, signature: await signer.sign({ body, summary, ...signing }) });
      },
      { ...options, success: options.success ?? t("done") },
    );
  }

  return { run, ...state };
}
