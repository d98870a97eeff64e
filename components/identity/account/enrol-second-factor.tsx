"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { startTransition, useState, type ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { Button, Code } from "@/components/kit/ui";
import { Form } from "@/components/kit/ui/form";
import type { Enrolment, RecoveryCodes } from "@/lib/server/identity/sign-in/second-factor";
import { CodeInput, CurrentPassword } from "./proof-fields";
import { RecoveryCodeList } from "./recovery-code-list";

/**
 * The password, then the secret and its first code, then the recovery codes. `children` are for someone enrolled, and
 * wait until the codes are put away, so that a live refresh cannot take those off the screen.
 */
export function EnrolSecondFactor({ children }: { children?: ReactNode }): ReactNode {
  const t = useTranslations("account.factor");
  const router = useRouter();
  const form = useForm({ defaultValues: { password: "", code: "" } });
  const { submit, pending, problem } = useSubmit(form);
  const [enrolment, setEnrolment] = useState<Enrolment | null>(null);
  const [codes, setCodes] = useState<RecoveryCodes | null>(null);

  function finish(): void {
    form.reset();
    startTransition(() => {
      setCodes(null);
      setEnrolment(null);
      router.refresh();
    });
  }

  function next({ password, code }: { password: string; code: string }): Promise<unknown> {
    return enrolment
      ? submit((api) => api.post<RecoveryCodes>("/me/second-factor/enable", { code }), {
          refresh: false,
          onDone: setCodes,
        })
      : submit((api) => api.post<Enrolment>("/me/second-factor", { password }), {
          refresh: false,
          onDone: setEnrolment,
        });
  }

  if (codes) {
    return (
      <div className="max-w-md space-y-3">
        <RecoveryCodeList {...codes} />
        <Button variant="primary" onClick={finish}>
          {t("kept")}
        </Button>
      </div>
    );
  }
  if (children) return children;

  return (
    <Form form={form} onSubmit={next} disposable className="max-w-md space-y-3">
      {enrolment ? (
        <>
          <div className="flex items-center gap-4">
            <img src={enrolment.qrCode} alt={t("qrCode")} className="size-40 shrink-0 rounded border" />
            <div className="space-y-2">
              <p>{t("scan")}</p>
              <p data-testid="totp-secret">
                <Code>{enrolment.secret.replace(/.{4}(?!$)/g, "$& ")}</Code>
              </p>
            </div>
          </div>
          <CodeInput hint={t("firstCodeHint")} autoFocus />
        </>
      ) : (
        <>
          <p className="text-muted">{t("intro")}</p>
          <CurrentPassword />
        </>
      )}
      <ProblemAlert problem={problem} />
      <Button type="submit" variant="primary" pending={pending}>
        {t(enrolment ? "enable" : "begin")}
      </Button>
    </Form>
  );
}
