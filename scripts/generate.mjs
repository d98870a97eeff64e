import { generateClient } from "../bin/checkout.mjs";

generateClient();
