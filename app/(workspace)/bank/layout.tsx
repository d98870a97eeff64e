import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";

export const generateMetadata = titled("bank.title");

export default function BankLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
