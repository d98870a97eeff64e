/** The demo accounts that carry a payment from entry to audit, in that order. Each is named for its role. */
export const STORY_ROLES = ["maker", "checker", "signer", "clerk", "approver", "auditor"] as const;

export const isStoryRole = (username: string): boolean => STORY_ROLES.some((role) => role === username);
