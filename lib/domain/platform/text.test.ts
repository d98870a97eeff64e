import fc from "fast-check";
import { expect, it } from "vitest";
import { optionalText, text } from "./text";
import { hasInvisibles, showInvisibles, withoutInvisibles } from "./typed-text";

const HIDDEN = [
  0x200b, 0x200f, 0x61c, 0xad, 0x34f, 0x115f, 0x3164, 0xffa0, 0x2800, 0xfe0f, 0xe0100, 0xe0041, 0x85, 0xffff,
];

it.each(HIDDEN)("drops character %d, and takes a field of nothing else for blank", (point) => {
  const hidden = String.fromCodePoint(point);
  expect(text(5).parse(`${hidden} 12${hidden} 34`)).toBe("12 34");
  expect(text(5).safeParse(`${hidden} ${hidden}`).error?.issues[0]?.message).toBe("REQUIRED");
});

it("keeps rare characters, accents, the dot in a name and line breaks", () => {
  const written = "𠮷 Société 阿·买买提\n第二行";
  expect(text(50).parse(written)).toBe(written);
});

it("refuses text that was turned round", () =>
  expect(text(20).safeParse("a\u202efdp.exe").error?.issues[0]?.message).toBe("UNPRINTABLE"));

it("writes out what stored text hides", () =>
  expect(showInvisibles("12\u200f 34\u{e0100}")).toBe("12[U+200F] 34[U+E0100]"));

it("leaves nothing hidden, and reads its own result unchanged", () => {
  const unit = fc.oneof(
    fc.string({ unit: "binary", maxLength: 1 }),
    fc.constantFrom(" ", ...HIDDEN.map((point) => String.fromCodePoint(point))),
  );
  const property = fc.property(fc.string({ unit }), (typed) => {
    expect([withoutInvisibles(typed), showInvisibles(typed)].some(hasInvisibles)).toBe(false);
    const { data = "" } = optionalText(100).safeParse(typed);
    expect(optionalText(100).parse(data)).toBe(data);
  });
  fc.assert(property, { seed: 19 });
});
