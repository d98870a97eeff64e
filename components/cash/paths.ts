import type { BookingContent } from "@/lib/domain/cash/booking";
import type { AccountPlace } from "@/lib/domain/cash/statements/confirmation";

export const dayPath = ({ fundCode, currency }: AccountPlace, date: string): string =>
  `${cashPath(fundCode)}/statements/${date}?currency=${currency}`;

export const fundApi = ({ fundCode }: AccountPlace): string => `/funds/${encodeURIComponent(fundCode)}`;

export const cashPath = (fundCode: string): string => `/cash/${encodeURIComponent(fundCode)}`;

export const bookingPath = ({ fundCode, id }: Pick<BookingContent, "fundCode" | "id">): string =>
  `${cashPath(fundCode)}/bookings/${id}`;

export const inFlightPath = (fundCode: string, currency: string): string =>
  `/instructions?${new URLSearchParams({ fund: fundCode, currency, status: "open" })}`;
