export { bookings } from "./bookings";
export { fundProposals } from "./fund-proposals";
export { instructions } from "./instructions";
export { letters } from "./letters";
export { listChanges } from "./list-changes";
export { messages } from "./messages";
export { notices } from "./notices";
export { reminders } from "./reminders";
