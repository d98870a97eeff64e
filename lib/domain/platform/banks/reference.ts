import { compactIdentifier } from "@/lib/domain/platform/typed-text";

/** What banks write where they have no reference: ISO 20022's word, SWIFT's, a program's, and a column's filler. */
const PLACEHOLDER = /^(?:NOTPROVIDED|NOTAVAILABLE|NONREF|NOREF|NONE|NULL|NIL|NA|UNKNOWN|无|暂无|空|未提供|0*)$/;

/** A bank's reference as it was written, or null where the text only says that there is none. */
export function realReference(text: string | null | undefined): string | null {
  return text && !PLACEHOLDER.test(compactIdentifier(text).replace(/[_/\\.*()]/g, "")) ? text : null;
}
