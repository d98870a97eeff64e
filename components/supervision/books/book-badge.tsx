import { badgeFor } from "@/components/kit/ui";

export const BookBadge = badgeFor("books.statuses", {
  differs: "danger",
  proposed: "info",
  missing: "warning",
  explained: "neutral",
  agreed: "success",
});
