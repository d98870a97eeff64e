import { scaledRate } from "@/lib/domain/accounting/fees/rate";
import type { ValuedClass } from "@/lib/domain/accounting/valuation/figures";
import type { ValuationDetail } from "@/lib/domain/accounting/valuation/view";

export interface SuspectedError {
  shareClass: string | null;
  published: string;
  correct: string;
}

/**
 * The classes of a day that may hold an error: a unit value that counted and was then changed, or one on which the
 * sides differ. The figures only start a form.
 */
export function suspectedErrors(day: ValuationDetail): SuspectedError[] {
  return day.shareClasses.flatMap((shareClass) => {
    const valueIn = (figures: ValuedClass[] | null): string | undefined =>
      figures?.find((line) => line.shareClass === shareClass)?.unitValue ?? undefined;
    const counted = day.counted.map(valueIn);
    const superseded = counted.findLast((value) => value !== counted.at(-1));
    const published = day.status === "confirmed" ? superseded : (counted.at(-1) ?? valueIn(day.manager));
    const correct = [day.custodian, day.manager].map(valueIn).find((value) => value && value !== published);
    const isOnRecord = day.errors.some(
      (error) =>
        error.shareClass === shareClass &&
        error.stage !== "dismissed" &&
        scaledRate(error.published) === scaledRate(published ?? "0"),
    );
    return published && correct && !isOnRecord ? { shareClass, published, correct } : [];
  });
}
