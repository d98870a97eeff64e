import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DemoAccounts } from "@/components/identity/sign-in/demo-accounts";
import { DemoGuide } from "@/components/identity/sign-in/demo-guide";
import { SignInForm } from "@/components/identity/sign-in/sign-in-form";
import { titled } from "@/components/kit/shell/pages";
import { Card } from "@/components/kit/ui";
import { listDemoAccounts } from "@/lib/server/identity/sign-in/demo-accounts";

export const generateMetadata = titled("signIn.title");

export default async function SignInPage(): Promise<ReactNode> {
  const t = await getTranslations("signIn");
  const accounts = await listDemoAccounts();

  if (accounts.length === 0) {
    return (
      <Card className="w-full max-w-sm p-3">
        <h1 className="text-lg font-semibold">{t("title")}</h1>
        <SignInForm />
      </Card>
    );
  }

  return (
    <div className="w-full max-w-4xl space-y-3">
      <div>
        <h1 className="text-xl font-semibold">{t("demo.title")}</h1>
        <p className="text-muted">{t("demo.intro")}</p>
      </div>
      <DemoAccounts accounts={accounts} />
      <div className="grid gap-3 md:grid-cols-[1fr_17rem]">
        <DemoGuide />
        <Card title={t("demo.withPassword")}>
          <SignInForm />
        </Card>
      </div>
    </div>
  );
}
