import type { BookingContent } from "@/lib/domain/cash/booking";

export const cashPath = (fundCode: string): string => `/cash/${encodeURIComponent(fundCode)}`;

export const bookingPath = ({ fundCode, id }: Pick<BookingContent, "fundCode" | "id">): string =>
  `${cashPath(fundCode)}/bookings/${id}`;

export const inFlightPath = (fundCode: string, currency: string): string =>
  `/instructions?${new URLSearchParams({ fund: fundCode, currency, status: "open" })}`;
