import type { Panel } from "../panel";
import { CorrectButton, DifferenceBanner } from "./correction";
import { DocumentsButton } from "./documents";
import { FaultBanner, FaultAside, BreachBanner } from "./faults";
import { LeftUnpaidBanner } from "./left-unpaid";
import { MessagesSection } from "./messages";
import { TwinsBanner, PaperBanner, PaperSection } from "./paper";
import { ShortMoneyBanner } from "./short-money";

export const BUTTONS: Panel[] = [CorrectButton, DocumentsButton];
export const BANNERS: Panel[] = [
  DifferenceBanner,
  FaultBanner,
  BreachBanner,
  LeftUnpaidBanner,
  TwinsBanner,
  PaperBanner,
  ShortMoneyBanner,
];
export const SECTIONS: Panel[] = [MessagesSection, PaperSection];
export const ASIDES: Panel[] = [FaultAside];
