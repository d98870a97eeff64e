import { cash } from "./accounts";
import { forecast } from "./forecast";
import { movements } from "./movements";
import { statements } from "./statements";

export const cashMessages = [cash, forecast, movements, statements] as const;
