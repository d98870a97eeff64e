import { z } from "zod";
import { DAYS_BEFORE_OPENING } from "@/lib/domain/accounting/valuation/days";
import { figureText } from "@/lib/domain/accounting/valuation/figures";
import { lastDayOf, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Side } from "@/lib/domain/platform/actor";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { yuan } from "@/lib/domain/platform/money/money";
import type { FieldProblem } from "@/lib/domain/platform/refusal";
import { monthText, text } from "@/lib/domain/platform/text";
import { addDays } from "@/lib/domain/platform/time";

export const knownMonth = monthText.refine((month) => month >= "2000" && month < "3000", "NOT_A_MONTH");

/** One fee's accrual for one month, over all share classes, as one side's own system has it. */
export const figureRowSchema = z.object({
  fundCode: text(20),
  month: knownMonth,
  type: z.enum(FEE_TYPES),
  accrued: figureText
    .nullable()
    .describe("In yuan, without any adjustment. Null takes back a figure that was never agreed"),
});
export type FigureRow = z.output<typeof figureRowSchema>;

/** Minor units as text, as the database gives them. `agreed` stands while a later correction is in dispute. */
export type MonthFigures = Record<Side | "agreed", string | null>;

export const NO_FIGURES: MonthFigures = { manager: null, custodian: null, agreed: null };

export const FIGURE_STATUSES = ["awaiting", "differs", "agreed"] as const;
export type FigureStatus = (typeof FIGURE_STATUSES)[number];

export function figureStatusOf({ manager, custodian }: MonthFigures): FigureStatus {
  if (manager === null || custodian === null) return "awaiting";
  return manager === custodian ? "agreed" : "differs";
}

export const hasFigure = ({ manager, custodian }: MonthFigures): boolean => (manager ?? custodian) !== null;

export function withFigure(before: MonthFigures, side: Side, figure: string | null): MonthFigures {
  const after = { ...before, [side]: figure };
  return figureStatusOf(after) === "agreed" ? { ...after, agreed: figure } : after;
}

/** Only a month that has ended, and no further back than daily figures may go. */
export function problemWithMonth(
  month: string,
  { opened, today }: { opened: string; today: string },
): Omit<FieldProblem, "field"> | null {
  if (month >= monthOf(today)) return { code: "FEE_MONTH_NOT_ENDED", params: { month } };
  const earliest = addDays(opened, -DAYS_BEFORE_OPENING);
  return lastDayOf(month) < earliest ? { code: "FEE_MONTH_TOO_EARLY", params: { month: monthOf(earliest) } } : null;
}

const amount = z.string().nullable();

export const figuresViewSchema = z.object({
  status: z.enum(FIGURE_STATUSES),
  entered: z.object({ manager: z.boolean(), custodian: z.boolean() }),
  manager: amount.describe("The other side's is withheld until both have given one"),
  custodian: amount,
  difference: amount.describe("The manager's less the custodian's"),
  agreed: amount.describe("What counts as the month's accrual"),
});
export type FiguresView = z.infer<typeof figuresViewSchema>;

/** As someone sees them who may read the own figures of `sides`. Entry is blind, as for daily figures. */
export function figuresViewOf(figures: MonthFigures, sides: readonly Side[]): FiguresView {
  const status = figureStatusOf(figures);
  const { manager, custodian, agreed } = figures;
  const inYuan = (minor: string | null): string | null => (minor === null ? null : yuan(BigInt(minor)));
  const seen = (side: Side): string | null =>
    status !== "awaiting" || sides.includes(side) ? inYuan(figures[side]) : null;
  return {
    status,
    entered: { manager: manager !== null, custodian: custodian !== null },
    manager: seen("manager"),
    custodian: seen("custodian"),
    difference: manager !== null && custodian !== null ? yuan(BigInt(manager) - BigInt(custodian)) : null,
    agreed: inYuan(agreed),
  };
}
