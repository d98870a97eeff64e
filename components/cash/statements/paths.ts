import { cashPath } from "@/components/cash/paths";
import type { AccountPlace } from "@/lib/domain/cash/statements/confirmation";

export const dayPath = ({ fundCode, currency }: AccountPlace, date: string): string =>
  `${cashPath(fundCode)}/statements/${date}?currency=${currency}`;

export const fundApi = ({ fundCode }: AccountPlace): string => `/funds/${encodeURIComponent(fundCode)}`;
