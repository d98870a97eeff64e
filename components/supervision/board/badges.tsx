import { badgeFor } from "@/components/kit/ui";

export const FundStateBadge = badgeFor("limitBoard.funds", {
  breach: "danger",
  unknown: "accent",
  warning: "warning",
  unseen: "neutral",
  pass: "success",
  judging: "info",
  noTable: "neutral",
  noLimits: "neutral",
});

export const LimitStateBadge = badgeFor("limitBoard.limits", {
  breach: "danger",
  unknown: "accent",
  warning: "warning",
  building: "info",
  unseen: "neutral",
  pass: "success",
  idle: "neutral",
});
