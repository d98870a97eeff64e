import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Textarea } from "@/components/kit/ui/form";
import type { BookingView } from "@/lib/server/cash/bookings/list-bookings";
import { ApproveBookingDialog } from "./booking-dialogs";
import { BookingSummary } from "./booking-summary";

export function BookingActions({
  booking: { id, content, actions },
  size,
}: {
  booking: BookingView;
  size?: "sm";
}): ReactNode {
  const t = useTranslations();
  const shared = { size, summary: <BookingSummary content={content} /> };
  return (
    <div className="flex gap-1.5">
      {actions.includes("approve") && <ApproveBookingDialog content={content} size={size} />}
      {actions.includes("decline") && (
        <FormDialog
          {...shared}
          label={t("cash.booking.decline")}
          submitLabel={t("cash.booking.decline")}
          path={`/bookings/${id}/decline`}
          success={t("cash.booking.declined")}
        >
          <Textarea name="reason" label={t("common.reason")} required />
        </FormDialog>
      )}
      {actions.includes("withdraw") && (
        <ActionButton
          {...shared}
          label={t("cash.booking.withdraw")}
          path={`/bookings/${id}/withdraw`}
          success={t("cash.booking.withdrawn")}
        />
      )}
    </div>
  );
}
