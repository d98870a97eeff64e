import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";

export const generateMetadata = titled("holdings.title");

export default function HoldingsLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
