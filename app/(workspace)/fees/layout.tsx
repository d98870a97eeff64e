import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";

export const generateMetadata = titled("nav.fees");

export default function FeesLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
