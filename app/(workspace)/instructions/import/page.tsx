import type { ReactNode } from "react";
import { InstructionImport } from "@/components/exchange/imports/instruction-import";
import { titled } from "@/components/kit/shell/pages";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("imports.title");

export default async function ImportPage(): Promise<ReactNode> {
  await requireActor("maker");
  return <InstructionImport />;
}
