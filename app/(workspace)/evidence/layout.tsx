import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";

export const generateMetadata = titled("evidence.title");

export default function EvidenceLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
