"use client";

import { useTranslations } from "next-intl";
import { useCallback, useRef, useState, useTransition } from "react";
import { useRouter } from "next/navigation";
import { askToReread } from "@/components/kit/live/heard";
import { SigningCancelled } from "@/components/kit/signing/signer-context";
import { toast } from "@/components/kit/ui/toast";
import { markSaved } from "@/components/kit/unsaved/form-baseline";
import { releaseGuards } from "@/components/kit/unsaved/guards";
import { type Api, ApiProblem, type FieldMessage } from "./client";
import { AlreadyDone, retriesOf } from "./retries";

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

/** The part of a react-hook-form form that receives field problems, and is known to be saved. */
export interface ProblemTarget {
  control: object;
  setError(name: never, error: { type: string; message: string }, options: { shouldFocus: boolean }): void;
}

export interface SubmitOptions<Result> {
  /** The toast. */
  success?: string | ((result: Result) => string);
  /** Where to go afterwards; otherwise the page is refreshed. */
  redirect?: string | ((result: Result) => string);
  /** False, with no toast, for a step that saves nothing, such as a preview. */
  refresh?: boolean;
  onDone?: (result: Result) => void;
  onProblem?: (problem: ApiProblem) => void;
  /**
   * After a lost answer, an edited retry may find that the first try went through. It is then refused for good, unless
   * this says that saving again changes what was saved and adds nothing. A function is given the first try's answer.
   */
  amends?: true | ((earlier: Result) => boolean);
  /** The sentence and the page for what that first try saved. By default, the page is the redirect's. */
  describeEarlier?: (earlier: Result) => { detail: string; href: string; label: string };
  /** The form's name for a field that the API names differently. */
  fieldName?: (apiField: string) => string;
}

export interface Submission {
  /** Runs `work` with an API client whose retries do nothing twice. Undefined if it did not succeed. */
  submit: <Result>(work: (api: Api) => Promise<Result>, options?: SubmitOptions<Result>) => Promise<Result | undefined>;
  /** True until the page shows the outcome. */
  pending: boolean;
  /** Its `fields` are only those that have no place in the form. */
  problem: ApiProblem | null;
  reset: () => void;
}

/** The field on screen that holds this path, or the nearest that holds a parent of it. */
function shownField(path: string): string | undefined {
  if (!path) return undefined;
  if (document.querySelector(`[data-field="${CSS.escape(path)}"]`)) return path;
  return shownField(path.split(".").slice(0, -1).join("."));
}

function placeFields(
  form: ProblemTarget,
  fields: FieldMessage[],
  fieldName = (field: string): string => field,
): FieldMessage[] {
  let placed = 0;
  return fields.filter(({ field, code, message }) => {
    const name = shownField(fieldName(field));
    if (name) form.setError(name as never, { type: code, message }, { shouldFocus: placed++ === 0 });
    return !name;
  });
}

export function useSubmit(form?: ProblemTarget): Submission {
  const t = useTranslations("ui");
  const router = useRouter();
  const retryText = useTranslations("unsaved.retry");
  const explain = useExplain();
  const running = useRef(false);
  const [sending, setSending] = useState(false);
  const [navigating, startTransition] = useTransition();
  const [problem, setProblem] = useState<ApiProblem | null>(null);

  function succeed<Result>(result: Result, { success, redirect, refresh = true, onDone }: SubmitOptions<Result>): void {
    if (success) toast(typeof success === "string" ? success : success(result));
    if (form && (refresh || success)) markSaved(form.control);
    if (redirect) releaseGuards();
    startTransition(() => {
      onDone?.(result);
      if (redirect) router.push(typeof redirect === "string" ? redirect : redirect(result));
      if (refresh) router.refresh();
    });
  }

  function fail<Result>(refused: ApiProblem, { fieldName, onProblem }: SubmitOptions<Result>): void {
    const fields = form ? placeFields(form, refused.fields, fieldName) : refused.fields;
    const allPlaced = refused.fields.length > 0 && fields.length === 0;
    const addsNothing = refused.code === "INVALID" || refused.fields.some(({ message }) => message === refused.detail);
    const detail = allPlaced && addsNothing ? t("fixFields") : refused.detail;
    const { status, code, warnings, extra } = refused;
    setProblem(new ApiProblem(status, { code, detail, fields, warnings, link: extra.link }));
    // Not at once, which could take away the dialog and what was typed in it.
    if (status === 409 || status === 404 || refused.outcomeUnknown) askToReread();
    onProblem?.(refused);
  }

  function alreadyDone<Result>({ answer, settle }: AlreadyDone, options: SubmitOptions<Result>): ApiProblem {
    const { amends, describeEarlier, redirect } = options;
    const earlier = answer as Result | undefined;
    const mayAmend = amends === true || (earlier !== undefined && amends?.(earlier));
    if (mayAmend) settle();
    const { detail, ...link } = {
      detail: retryText(mayAmend ? "amend" : "done"),
      label: retryText("open"),
      href: earlier && typeof redirect === "function" ? redirect(earlier) : undefined,
      ...(earlier && describeEarlier?.(earlier)),
    };
    return new ApiProblem(409, { code: "ALREADY_DONE", detail, link: link.href && link });
  }

  async function submit<Result>(
    work: (api: Api) => Promise<Result>,
    options: SubmitOptions<Result> = {},
  ): Promise<Result | undefined> {
    if (running.current || navigating) return undefined;
    running.current = true;
    setSending(true);
    setProblem(null);
    try {
      const result = await retriesOf(form?.control ?? running).run(work);
      succeed(result, options);
      return result;
    } catch (error) {
      if (error instanceof SigningCancelled) return undefined;
      fail(error instanceof AlreadyDone ? alreadyDone(error, options) : explain(error), options);
      return undefined;
    } finally {
      running.current = false;
      setSending(false);
    }
  }

  return { submit, pending: sending || navigating, problem, reset: () => setProblem(null) };
}
