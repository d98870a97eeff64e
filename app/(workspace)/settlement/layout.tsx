import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";

export const generateMetadata = titled("settlement.title");

export default function SettlementLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
