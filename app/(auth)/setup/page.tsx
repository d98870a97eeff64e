import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PersonFields } from "@/components/identity/rosters/person-fields";
import { ArrivalCard, DeadLink } from "@/components/identity/sign-in/arrival-card";
import { ArrivalForm } from "@/components/identity/sign-in/arrival-form";
import { Input } from "@/components/kit/ui/form";
import { isSetupLink } from "@/lib/server/identity/invitations/find-link";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations())("arrival.setup.title") };
}

export default async function SetupPage({
  searchParams,
}: {
  searchParams: Promise<{ token?: unknown }>;
}): Promise<ReactNode> {
  const t = await getTranslations("arrival.setup");
  const { token } = await searchParams;
  if (typeof token !== "string" || !(await isSetupLink(token))) return <DeadLink cure={t("cure")} />;
  return (
    <ArrivalCard title={t("title")} intro={t("intro")}>
      <ArrivalForm path="/setup" token={token} next="/organisations">
        <Input name="organisationName" label={t("organisation")} maxLength={120} required />
        <PersonFields />
      </ArrivalForm>
    </ArrivalCard>
  );
}
