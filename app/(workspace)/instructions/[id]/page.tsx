import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { InstructionScreen } from "@/components/installation/instruction-screen.server";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("instructionDetail.slip"))("title") };
}

export default async function InstructionPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  return <InstructionScreen actor={actor} id={(await params).id} />;
}
