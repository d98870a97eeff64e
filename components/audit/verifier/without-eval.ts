import { z } from "zod";

// The page's policy forbids compiling text. This must run before any schema is made.
z.config({ jitless: true });
