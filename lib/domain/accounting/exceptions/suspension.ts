import { FROM_MANAGER, type MatterDefinition } from "@/lib/domain/agreements/matters/matter";

export const SUSPENSION = {
  ...{ name: "suspension", family: "valuation", by: FROM_MANAGER, inManyFunds: true },
  fields: {
    from: { kind: "date" },
    resumeOn: { kind: "date", optional: true },
    ground: {
      kind: "choice",
      options: ["marketsShut", "forceMajeure", "heldFunds", "specificAssets", "majorShift", "other"],
    },
    specificAssets: { kind: "amount", optional: true },
    reason: { kind: "note" },
    files: { kind: "files", optional: true },
  },
  found: { netAssets: { kind: "amount", optional: true }, percent: { kind: "decimal", optional: true } },
} as const satisfies MatterDefinition;

export const RESUMPTION = {
  ...{ name: "resumption", family: "valuation", by: FROM_MANAGER, follows: [SUSPENSION.name] },
  fields: { resumeOn: { kind: "date" }, note: { kind: "note", optional: true } },
} as const satisfies MatterDefinition;
