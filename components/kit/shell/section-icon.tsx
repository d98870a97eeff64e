import {
  ArrowLeftRight,
  Calculator,
  FileSearch,
  FileText,
  Landmark,
  ListTodo,
  type LucideIcon,
  ReceiptText,
  Settings,
  ShieldCheck,
  Wallet,
} from "lucide-react";
import type { ReactNode } from "react";
import type { SectionName } from "./navigation";

const ICONS: Record<SectionName, LucideIcon> = {
  work: ListTodo,
  instructions: FileText,
  cash: Wallet,
  dayEnd: ReceiptText,
  fees: Calculator,
  settlement: ArrowLeftRight,
  supervision: ShieldCheck,
  audit: FileSearch,
  basics: Landmark,
  admin: Settings,
};

export function SectionIcon({ name }: { name: SectionName }): ReactNode {
  const Icon = ICONS[name];
  return <Icon />;
}
