import nextVitals from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** Bans folders such as "lib/server", whether they are reached through "@/" or by climbing with "../". */
function folders(names, options = {}) {
  const paths = names.map((name) => name.replace("lib/", "(lib/)?")).join("|");
  return {
    regex: `^(@/(${names.join("|")})|(\\.\\./){2,}(${paths}))(/|$)`,
    message: "Imports point one way: app → api → server → formats → domain.",
    ...options,
  };
}

/** Each area imports only itself and those before it, in any layer. The screens' kit stands with the platform. */
const AREAS = [
  "platform",
  "identity",
  "agreements",
  "cash",
  "instructions",
  "accounting",
  "supervision",
  "audit",
  "exchange",
  "work",
  "installation",
];
const LAYERS_WITH_AREAS = ["components", "lib/api/routes", "lib/i18n/messages", "lib/server", "lib/domain"];

const TEST_FILES = ["**/*.test.ts", "**/*.fixture.ts"];

const restrict = (files, patterns) => ({
  files,
  ignores: TEST_FILES,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

function areaRules(area) {
  const later = AREAS.slice(AREAS.indexOf(area) + 1).join("|");
  const climbing = { regex: "^\\.\\./", message: 'Reach another folder through "@/", where the linter can follow.' };
  const message = `Areas import one way: ${AREAS.join(" ← ")}. To call a later one, see lib/server/platform/registry.ts.`;
  return [climbing, ...(later ? [{ regex: `^@/(${LAYERS_WITH_AREAS.join("|")})/(${later})(/|$)`, message }] : [])];
}

/** A later block replaces an earlier one's patterns, so each area's block repeats those of its layer. */
function layer(folder, patterns, names = "*.{ts,tsx}") {
  const homes = LAYERS_WITH_AREAS.filter((home) => home.startsWith(folder));
  const folderOf = (home, area) => `${home}/${home === "components" && area === "platform" ? "kit" : area}`;
  return [
    restrict([`${folder}/**/${names}`], patterns),
    ...homes.flatMap((home) =>
      AREAS.map((area) => restrict([`${folderOf(home, area)}/**/${names}`], [...patterns, ...areaRules(area)])),
    ),
  ];
}

const TOOLING = ["scripts", "tests", "e2e"];
const ENTRY_POINTS = ["app", "lib/cli", "prisma/demo", ...TOOLING];
const ABOVE_API = [...ENTRY_POINTS, "components"];
const SERVER_PIECE = { regex: "\\.server$", message: "Only a page or another *.server file may import one." };
const NO_DOUBLE_CAST = {
  selector: "TSAsExpression > TSAsExpression[typeAnnotation.type='TSUnknownKeyword']",
  message: "Parse it, or give its column a type in the area's stored.ts.",
};
const PURE = "The domain is pure: take the time, randomness and stored data as arguments.";

export default defineConfig(
  globalIgnores([
    ".next",
    "dist",
    "data",
    "data-demo*/",
    "lib/server/generated",
    "next-env.d.ts",
    "test-results",
    "playwright-report",
  ]),
  nextVitals,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      // Images are seals and signatures behind a sign-in, which Next's optimiser must not cache.
      "@next/next/no-img-element": "off",
      "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
    },
  },
  {
    // Fixtures named use… are not React hooks.
    files: ["tests/**", "e2e/**"],
    rules: { "react-hooks/rules-of-hooks": "off" },
  },

  {
    files: ["{app,components,lib,prisma}/**/*.{ts,tsx}"],
    ignores: TEST_FILES,
    rules: { "no-restricted-syntax": ["error", NO_DOUBLE_CAST] },
  },

  layer("app", [folders(["lib/cli", ...TOOLING])]),
  layer("prisma/demo", [folders(TOOLING)]),
  layer("components", [
    folders(ENTRY_POINTS),
    folders(["lib/api", "lib/server"], { allowTypeImports: true }),
    SERVER_PIECE,
  ]),
  layer("components", [folders(ENTRY_POINTS)], "*.server.{ts,tsx}"),
  layer("lib/api", [folders(ABOVE_API)]),
  layer("lib/server", [folders([...ABOVE_API, "lib/api"])]),
  layer("lib/formats", [folders([...ABOVE_API, "lib/api", "lib/server"])]),
  layer("lib/i18n", [folders([...ABOVE_API, "lib/api", "lib/server", "lib/formats"])]),
  layer("lib/domain", [
    folders([...ABOVE_API, "lib/api", "lib/server", "lib/formats", "lib/i18n"]),
    { regex: "^(node:|@prisma/|(next|next-auth|next-intl|react|prisma|pg|crypto|fs)(/|$))", message: PURE },
  ]),
  {
    files: ["lib/domain/**/*.ts"],
    ignores: TEST_FILES,
    rules: {
      "no-restricted-globals": ["error", ...["process", "crypto", "fetch"].map((name) => ({ name, message: PURE }))],
      "no-restricted-properties": [
        "error",
        { object: "Date", property: "now", message: PURE },
        { object: "Math", property: "random", message: PURE },
      ],
      "no-restricted-syntax": [
        "error",
        NO_DOUBLE_CAST,
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: PURE },
      ],
    },
  },

  // What judges Hufu must not share its mistakes.
  layer("scripts/simulate/truth", [
    {
      regex: "^(?!\\./[\\w-]+$|node:|canonicalize$)",
      message: "The simulated bank and its debts import nothing of Hufu's, nor anything that does.",
    },
  ]),

  {
    // Rules that need types are slow, so they guard only where a forgotten await would lose a write.
    files: ["lib/server/**/*.ts", "lib/api/**/*.ts"],
    ignores: TEST_FILES,
    languageOptions: {
      parser: tseslint.parser,
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-unnecessary-type-assertion": "error",
    },
  },
);
