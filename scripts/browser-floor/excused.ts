interface Excuse {
  names: string[];
  /** Text that the same built file must hold, so that the excuse covers only the code that it was written for. */
  beside?: RegExp;
}

/** What the build uses, the oldest browser lacks, and nobody is the worse for. */
export const EXCUSED: Excuse[] = [
  // Next supplies it.
  { names: ["URL.canParse"] },
  // Libraries that ask before they call.
  { names: [".checkVisibility()"], beside: /typeof \w+\.checkVisibility/ },
  { names: [".toHex()", "Uint8Array.fromHex"], beside: /typeof Uint8Array\.fromHex/ },
  { names: ["crypto.randomUUID"], beside: /typeof crypto&&crypto\.randomUUID/ },
  { names: ["navigation"], beside: /typeof navigation/ },
  { names: ["reportError"], beside: /typeof reportError/ },
  { names: ["setImmediate"], beside: /typeof setImmediate/ },
  { names: ["SuppressedError"], beside: /typeof SuppressedError/ },
  { names: [".startViewTransition()"], beside: /try\{var \w+=\w+\.startViewTransition/ },
  // Zod's own methods.
  { names: [".union()"], beside: /\.union\(\[/ },
  { names: [".when()"], beside: /_zod\.def\.when\(/ },
  { names: [".intersection()"], beside: /type:"intersection"/ },
  // A curve's own method, in the offline verifier.
  { names: [".fromHex()"], beside: /static fromHex\(/ },
  // A minifier's name for a variable.
  { names: ["ML"], beside: /\bML=|(function|class) ML\b/ },

  // Each has a stand-in beside it.
  { names: [":has"], beside: /\.js-has-pseudo/ },
  { names: ["overflow: clip"], beside: /@supports not \(overflow: ?clip\)/ },
  { names: ["font-family: ui-monospace"] },
  // The browser's own look does instead.
  { names: ["::file-selector-button", "accent-color", "scrollbar-width"] },
  { names: ["lh"], beside: /::-webkit-date-and-time-value\{min-height:1lh/ },
];
