import {
  CalendarDays,
  ChartColumn,
  FileSearch,
  LockKeyhole,
  FileText,
  ListChecks,
  ListTodo,
  Landmark,
  Mail,
  ShieldCheck,
  Stamp,
  Wallet,
  Plug,
  Building2,
  Users,
  BookUser,
  ArrowLeftRight,
  Calculator,
  CalendarClock,
  Send,
  type LucideIcon,
} from "lucide-react";
import { CONNECTION_DUTIES } from "@/components/exchange/connections/tabs";
import { FUND_READERS, ROLES, type Duty } from "@/lib/domain/platform/actor";
import type { MessageKey } from "@/lib/i18n/keys";

export const SECTIONS = ["work", "money", "agreements", "oversight", "admin"] as const;

export interface NavigationEntry {
  section: (typeof SECTIONS)[number];
  href: string;
  label: MessageKey;
  icon: LucideIcon;
  /** Any one of these shows the entry. The page does its own guarding. */
  duties: readonly Duty[];
}

export const NAVIGATION: readonly NavigationEntry[] = [
  { section: "work", href: "/", label: "nav.home", icon: ListTodo, duties: ROLES },
  { section: "work", href: "/queue", label: "nav.queue", icon: ListChecks, duties: ["manager", "custodian"] },
  { section: "work", href: "/instructions", label: "nav.instructions", icon: FileText, duties: FUND_READERS },
  { section: "work", href: "/duties", label: "nav.duties", icon: CalendarClock, duties: ["manager", "custodian"] },
  { section: "work", href: "/letters", label: "nav.letters", icon: Mail, duties: FUND_READERS },
  { section: "money", href: "/cash", label: "nav.cash", icon: Wallet, duties: FUND_READERS },
  { section: "money", href: "/fees", label: "nav.fees", icon: Calculator, duties: FUND_READERS },
  { section: "money", href: "/settlement", label: "nav.settlement", icon: ArrowLeftRight, duties: FUND_READERS },
  { section: "money", href: "/bank", label: "nav.bank", icon: Send, duties: ["clerk", "approver"] },
  { section: "agreements", href: "/funds", label: "nav.funds", icon: Landmark, duties: FUND_READERS },
  { section: "agreements", href: "/notices", label: "nav.notices", icon: Stamp, duties: FUND_READERS },
  { section: "agreements", href: "/lists", label: "nav.lists", icon: BookUser, duties: FUND_READERS },
  {
    section: "oversight",
    href: "/dashboard",
    label: "nav.dashboard",
    icon: ChartColumn,
    duties: ["manager", "custodian"],
  },
  { section: "oversight", href: "/audit", label: "nav.audit", icon: FileSearch, duties: ["auditor"] },
  { section: "oversight", href: "/evidence", label: "nav.evidence", icon: ShieldCheck, duties: FUND_READERS },
  { section: "admin", href: "/people", label: "nav.people", icon: Users, duties: ["admin"] },
  {
    section: "admin",
    href: "/organisations",
    label: "nav.organisations",
    icon: Building2,
    duties: ["admin", "approver", "operator"],
  },
  { section: "admin", href: "/connections", label: "nav.connections", icon: Plug, duties: CONNECTION_DUTIES },
  { section: "admin", href: "/security", label: "nav.security", icon: LockKeyhole, duties: ["admin", "operator"] },
  { section: "admin", href: "/calendar", label: "nav.calendar", icon: CalendarDays, duties: ROLES },
];
