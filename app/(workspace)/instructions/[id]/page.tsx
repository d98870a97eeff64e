import type { ReactNode } from "react";
import { InstructionScreen } from "@/components/installation/instruction-screen.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("instructionDetail.slip.title");

export default async function InstructionPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  return <InstructionScreen actor={actor} id={(await params).id} />;
}
