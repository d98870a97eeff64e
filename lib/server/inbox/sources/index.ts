export { bookings } from "./bookings";
export { fundProposals } from "./fund-proposals";
export { instructions } from "./instructions";
export { notices } from "./notices";
export { reminders } from "./reminders";
