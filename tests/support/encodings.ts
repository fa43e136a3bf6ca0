const crlf = (text) => text.replaceAll("\n", "\r\n");

/** The ways in which editors save the same text. */
export const SAVED_AS = {
  CRLF: (text) => Buffer.from(crlf(text)),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le"),
  "UTF-16 big-endian": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a BOM": (text) => Buffer.from(text, "utf16le"),
};
