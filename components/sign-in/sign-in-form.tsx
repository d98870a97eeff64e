"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import type { Credentials } from "@/components/shell/session";
import { Alert, Button } from "@/components/ui";
import { Form, Input } from "@/components/ui/form";
import { useSignIn } from "./use-sign-in";

export function SignInForm(): ReactNode {
  const t = useTranslations("signIn");
  const form = useForm<Credentials>({ defaultValues: { username: "", password: "" } });
  const { signIn, pending, refusal } = useSignIn();
  return (
    <Form form={form} onSubmit={signIn}>
      <Input name="username" label={t("username")} autoComplete="username" required />
      <Input name="password" label={t("password")} type="password" autoComplete="current-password" required />
      {refusal && <Alert tone="danger">{refusal.message}</Alert>}
      <Button type="submit" variant="primary" className="w-full" pending={pending !== null}>
        {t("title")}
      </Button>
    </Form>
  );
}
