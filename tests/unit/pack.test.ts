import fc from "fast-check";
import { expect, test } from "vitest";
import { compressPack } from "../../src/languages/node/engines.ts";
import { openPack } from "../../src/languages/pack.ts";

const packs = fc.dictionary(fc.string({ unit: "binary" }), fc.uint8Array());
const open = (bytes) => openPack(new Blob([bytes]).stream());

test("a pack opens to the files that went in", () =>
  fc.assert(fc.asyncProperty(packs, async (pack) => void expect(await open(await compressPack(pack))).toEqual(pack))));

test("a pack that is cut anywhere is refused", () =>
  fc.assert(
    fc.asyncProperty(packs, fc.nat(), async (pack, cut) => {
      const bytes = await compressPack(pack);
      await expect(open(bytes.subarray(0, cut % bytes.length))).rejects.toThrow();
    }),
  ));
