import { FeeAside } from "@/components/accounting/fees/instruction-panel.server";
import { ComputedBanner } from "@/components/accounting/settlement/instruction-panel.server";
import { EvidenceAside } from "@/components/audit/evidence/instruction-panel.server";
import { TimeSplitSection } from "@/components/audit/workbench/instruction-panel.server";
import { DocumentsButton } from "@/components/exchange/instruction-panels.server";
import type { Panel } from "@/components/instructions/detail/panel";
import { LapsedBanner, EarlierTermsBanner } from "@/components/instructions/panels/agreement.server";
import { BankConflictBanner, BankAside } from "@/components/instructions/panels/bank.server";
import { CalendarBanner } from "@/components/instructions/panels/calendar.server";
import { EditedBanner } from "@/components/instructions/panels/content-watch.server";
import { SaveTemplateButton } from "@/components/instructions/panels/copy.server";
import { FaultBanner, FaultAside, BreachBanner } from "@/components/instructions/panels/faults.server";
import { LeftUnpaidBanner } from "@/components/instructions/panels/left-unpaid.server";
import { MessagesSection } from "@/components/instructions/panels/messages.server";
import { TwinsBanner, PaperBanner, PaperSection } from "@/components/instructions/panels/paper.server";
import { CorrectButton, DifferenceBanner } from "@/components/instructions/panels/resend.server";
import { ShortMoneyBanner } from "@/components/instructions/panels/short-money.server";
import { TopUpButton } from "@/components/instructions/panels/top-up.server";

export const BUTTONS: Panel[] = [SaveTemplateButton, DocumentsButton, CorrectButton, TopUpButton];
export const BANNERS: Panel[] = [
  LapsedBanner,
  EarlierTermsBanner,
  BankConflictBanner,
  CalendarBanner,
  EditedBanner,
  FaultBanner,
  BreachBanner,
  LeftUnpaidBanner,
  TwinsBanner,
  PaperBanner,
  DifferenceBanner,
  ComputedBanner,
  ShortMoneyBanner,
];
export const SECTIONS: Panel[] = [MessagesSection, PaperSection, TimeSplitSection];
export const ASIDES: Panel[] = [BankAside, EvidenceAside, FaultAside, FeeAside];
