import { subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import { bankKey, headOf } from "@/lib/domain/agreements/limits/spellings";

/** The names under which the facts of a branch's bank may be kept, the likeliest first. */
export const bankNamesOf = (bankName: string): string[] => [
  ...new Set([headOf(bankName), `${headOf(bankName)}股份有限公司`, bankName]),
];

/** The bank as the fund's holdings already name it, so that they are added up; or else as its facts do. */
export function bankAsKnown(bankName: string, held: string[], hasFacts: (key: string) => boolean): string {
  return (
    held.find((name) => bankKey(name) === bankKey(bankName)) ??
    bankNamesOf(bankName).find((name) => hasFacts(subjectKey(name))) ??
    headOf(bankName)
  );
}
