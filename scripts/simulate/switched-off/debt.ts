import type * as real from "@/lib/domain/instructions/checks/debt";

export const checkDebt: typeof real.checkDebt = () => [];
export const barToReplacing: typeof real.barToReplacing = () => null;
