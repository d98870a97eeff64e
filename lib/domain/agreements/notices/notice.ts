import type { Caps } from "@/lib/domain/platform/actor";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";
import type { Currency } from "@/lib/domain/platform/money/currency";
import type { VerifyingKey } from "@/lib/domain/platform/signature";
import type { FileRef } from "@/lib/domain/platform/text";

export const NOTICE_FORMAT = 1;

/** 经办, 复核, 签发. */
export const MANAGER_STEPS = ["submit", "check", "sign"] as const;
export type ManagerStep = (typeof MANAGER_STEPS)[number];

export interface Powers {
  types: "all" | InstructionType[];
  /** Null is no cap in any currency. */
  caps: Caps | null;
}

export interface NoticePerson extends Powers {
  personId: string;
  name: string;
  /** Set for a third party's staff. */
  institution?: string;
  steps: ManagerStep[];
  keyFingerprint: string;
  /** SHA-256 of the specimen signature's and the personal seal's images. */
  specimen: string | null;
  seal: string | null;
}

/** A manager's own system, which sends complete instructions under its own key. */
export interface NoticeSystem extends Powers, VerifyingKey {
  systemId: string;
  name: string;
}

/** Amounts above `above` need this many signers. With no tier that applies, one. */
export interface SignerTier {
  currency: Currency;
  above: string;
  signers: number;
}

/** What the manager's admin signs and the custodian confirms. It never changes. */
export interface NoticeContent {
  format: number;
  installation: string;
  id: string;
  number: string;
  fundCodes: string[];
  noticeDate: string;
  statedEffectiveAt: string | null;
  people: NoticePerson[];
  systems: NoticeSystem[];
  signerTiers: SignerTier[];
  reservedSeals: FileRef[];
  channels: { faxes: string[]; phones: string[]; mailboxes: string[] };
  /** The paper notice under the company seal. */
  scan: FileRef | null;
  /** Who signed the paper: the legal representative, or a delegate with a power of attorney. */
  signedBy: { name: string; capacity: "legal-representative" | "delegate"; powerOfAttorney: FileRef | null };
}

export interface ConfirmedNotice {
  id: string;
  digest: string;
  content: NoticeContent;
}
