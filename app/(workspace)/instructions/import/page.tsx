import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { InstructionImport } from "@/components/exchange/imports/instruction-import";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("imports"))("title") };
}

export default async function ImportPage(): Promise<ReactNode> {
  await requireActor("maker");
  return <InstructionImport />;
}
