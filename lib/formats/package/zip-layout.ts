/* From PKWARE's APPNOTE.TXT. Numbers are little-endian. */

export const MARKS = {
  local: 0x04034b50,
  descriptor: 0x08074b50,
  central: 0x02014b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
  end: 0x06054b50,
};

/** A field that is full says that the value is in a ZIP64 record. */
export const [FULL_16, FULL_32] = [0xffff, 0xffffffff];
export const ZIP64_EXTRA = 1;

export const [STORED, DEFLATED] = [0, 8];
export const [ENCRYPTED, UTF8_NAMES] = [1, 1 << 11];
