import { z } from "zod";
import { fundInPath } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { bookingDraftSchema } from "@/lib/domain/cash/booking";
import { type Actor, CUSTODY_STAFF, FUND_READERS } from "@/lib/domain/platform/actor";
import { listOf, pageOf } from "@/lib/domain/platform/paged";
import { reasonSchema } from "@/lib/domain/platform/text";
import { listAccounts, listPositions } from "@/lib/server/cash/accounts/list-accounts";
import { entryFilterSchema, listEntries } from "@/lib/server/cash/accounts/list-entries";
import { findBooking } from "@/lib/server/cash/bookings/booking-access";
import {
  approveBooking,
  approveBookingSchema,
  declineBooking,
  withdrawBooking,
} from "@/lib/server/cash/bookings/decide-booking";
import { bookingFilterSchema, getBooking, listBookings } from "@/lib/server/cash/bookings/list-bookings";
import { prepareBooking, proposeBooking } from "@/lib/server/cash/bookings/propose-booking";
import {
  accountAnswer,
  bookingAnswer,
  bookingContentAnswer,
  bookingOutcomeAnswer,
  entryAnswer,
  positionAnswer,
} from "./answers";

const booking = (actor: Actor, { id }: { id: string }): Promise<unknown> => findBooking(actor, id);

export const cashRoutes: Route[] = [
  route({
    method: "GET",
    path: "/positions",
    summary: "List every fund's accounts, each with its instructions in flight",
    roles: FUND_READERS,
    response: listOf(positionAnswer),
    handle: ({ actor }) => listPositions(actor),
  }),
  route({
    method: "GET",
    path: "/funds/{code}/accounts",
    summary: "Read a fund's accounts: balance, held and available",
    roles: FUND_READERS,
    locate: fundInPath,
    response: listOf(accountAnswer),
    handle: ({ actor, params }) => listAccounts(actor, params.code),
  }),
  route({
    method: "GET",
    path: "/funds/{code}/entries",
    summary: "List an account's entries, the last posted first",
    roles: FUND_READERS,
    locate: fundInPath,
    query: entryFilterSchema,
    response: pageOf(entryAnswer),
    handle: ({ actor, params, query }) => listEntries(actor, params.code, query),
  }),
  route({
    method: "POST",
    path: "/funds/{code}/bookings/preview",
    summary: "Check a booking and get the content to sign; stores nothing",
    roles: ["clerk"],
    locate: fundInPath,
    body: bookingDraftSchema,
    response: z.object({ content: bookingContentAnswer }),
    handle: ({ actor, params, body }) => prepareBooking(actor, params.code, body),
  }),
  route({
    method: "POST",
    path: "/funds/{code}/bookings",
    summary: "Enter a receipt, a debit or a reversal (signed as booking.propose)",
    roles: ["clerk"],
    locate: fundInPath,
    body: bookingDraftSchema,
    status: 201,
    response: bookingOutcomeAnswer,
    handle: ({ caller, params, body }) => proposeBooking(caller, params.code, body),
  }),
  route({
    method: "GET",
    path: "/bookings",
    summary: "List bookings, newest first",
    roles: FUND_READERS,
    query: bookingFilterSchema,
    response: pageOf(bookingAnswer),
    handle: ({ actor, query }) => listBookings(actor, query),
  }),
  route({
    method: "GET",
    path: "/bookings/{id}",
    summary: "Read a booking",
    roles: FUND_READERS,
    locate: booking,
    response: bookingAnswer,
    handle: ({ actor, params }) => getBooking(actor, params.id),
  }),
  route({
    method: "POST",
    path: "/bookings/{id}/approve",
    summary: "Approve a colleague's booking, which posts it (signed as booking.approve)",
    roles: CUSTODY_STAFF,
    locate: booking,
    body: approveBookingSchema,
    response: bookingOutcomeAnswer,
    handle: ({ caller, params, body }) => approveBooking(caller, params.id, body),
  }),
  route({
    method: "POST",
    path: "/bookings/{id}/decline",
    summary: "Decline a colleague's booking, with a reason",
    roles: CUSTODY_STAFF,
    locate: booking,
    body: reasonSchema,
    response: bookingOutcomeAnswer,
    handle: ({ caller, params, body }) => declineBooking(caller, params.id, body),
  }),
  route({
    method: "POST",
    path: "/bookings/{id}/withdraw",
    summary: "Withdraw one's own booking before it is decided",
    roles: CUSTODY_STAFF,
    locate: booking,
    response: bookingOutcomeAnswer,
    handle: ({ caller, params }) => withdrawBooking(caller, params.id),
  }),
];
