import type { ReactNode } from "react";
import { ProposalActions } from "@/components/kit/proposals/proposal-actions";
import { BOOKING } from "@/lib/domain/cash/booking";
import type { BookingView } from "@/lib/server/cash/bookings/list-bookings";
import { ApproveBookingDialog } from "./booking-dialogs";
import { BookingSummary } from "./booking-summary";

export function BookingActions({ booking }: { booking: BookingView }): ReactNode {
  return (
    <ProposalActions
      size="sm"
      rules={BOOKING}
      proposal={booking}
      summary={<BookingSummary content={booking.content} />}
    >
      <ApproveBookingDialog content={booking.content} size="sm" />
    </ProposalActions>
  );
}
