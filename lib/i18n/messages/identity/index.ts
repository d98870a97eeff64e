import { account } from "./account";
import { signingKeys } from "./keys";
import { people } from "./people";
import { rosters } from "./rosters";
import { tokens } from "./tokens";

export const identityMessages = [account, signingKeys, people, rosters, tokens] as const;
