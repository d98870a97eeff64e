import { DEFAULT_WAY } from "@/lib/domain/instructions/bank/way";

/** The fact source for WayFacts, about the instruction `i`. */
export const usualWay = `
  SELECT to_json(coalesce((SELECT s."usualWay" FROM "BankSetting" s WHERE s."custodianId" = i."custodianId"), '${DEFAULT_WAY}'))`;
