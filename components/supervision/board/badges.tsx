import { badgeFor } from "@/components/kit/ui";

export const FundStateBadge = badgeFor("limitBoard.funds", {
  breach: "danger",
  unknown: "info",
  warning: "warning",
  unseen: "neutral",
  pass: "success",
  judging: "neutral",
  noTable: "neutral",
  noLimits: "neutral",
});

export const LimitStateBadge = badgeFor("limitBoard.limits", {
  breach: "danger",
  unknown: "info",
  warning: "warning",
  building: "accent",
  unseen: "neutral",
  pass: "success",
  idle: "neutral",
});
