import { printable, tellFault, tellVerdict } from "@/lib/formats/evidence/tell";
import { translate } from "@/lib/i18n/translate";
import type { Locale } from "@/lib/i18n/types";
import type { Finding } from "./verify-file";

/** In words, under its path if it is in a package. */
export function tellFinding(finding: Finding, locale: Locale): string {
  const heading = finding.path && `[${printable(finding.path)}]\n`;
  if (finding.is === "evidence") return heading + tellVerdict(finding.examination, locale);
  if (finding.is === "fault") return heading + tellFault(finding.fault, locale);
  const caution = finding.isComplete ? "" : `${translate(locale, "verifier.packageIncomplete")}\n`;
  return caution + translate(locale, "verifier.packagePassed", { files: finding.files });
}
