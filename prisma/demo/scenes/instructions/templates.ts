import { listInstructions } from "@/lib/server/instructions/queries/list-instructions";
import { saveTemplate } from "@/lib/server/instructions/templates/save-template";
import type { Scene } from "../../scene";

/** The maker keeps the latest redemption and fund purchase to start from. */
export const templates: Scene = ({ stage, minutesAgo }) => {
  async function save(): Promise<void> {
    const maker = await stage.caller("maker");
    for (const type of ["REDEMPTION", "FUND_PURCHASE"] as const) {
      for (const { id, fundCode, purpose } of (await listInstructions(maker.actor, { type, limit: 1 })).items) {
        await saveTemplate(maker, { instructionId: id, name: `${fundCode} ${purpose}`, keepsAmount: false });
      }
    }
  }
  return [[minutesAgo(2), save]];
};
