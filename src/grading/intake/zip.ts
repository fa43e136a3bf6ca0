// Lists a zip as a folder. An entry is inflated only when it is read, and only into memory.
import { ERR_INVALID_CRC32, ERR_UNSUPPORTED_COMPRESSION, Reader, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js";
import type { EntryGetDataOptions, FileEntry } from "@zip.js/zip.js";
import { crc32, inflateRawSync } from "node:zlib";
import { DOWNLOAD_FILES, figure, FOLDER_DEPTH } from "./limits.ts";
import { byName, isLitter, LINK_REFUSAL, Unreadable, type FileNode, type FolderNode, type TreeNode } from "./tree.ts";

/** The fault of a zip, and not of one file in it. */
export class ZipFault extends Unreadable {}

export const isZip = (node: TreeNode): node is FileNode => node.kind === "file" && /\.zip$/i.test(node.name);

export const pastLimit = (limit: string): ZipFault =>
  new ZipFault(`The work is past the limit of ${limit}. Ask for a zip of the source files alone.`);

// A name such as ../x does no harm, since no name is ever used as a path.
const OPTIONS = { useWebWorkers: false, checkCrc32: true, strictness: "tolerant" } as const;
const DEFLATE = 8;
const LARGE_BYTES = 100_000;

class RangeReader extends Reader<unknown> {
  readonly #readRange: NonNullable<FileNode["readRange"]>;

  constructor(size: number, readRange: NonNullable<FileNode["readRange"]>) {
    super(undefined);
    this.size = size;
    this.#readRange = readRange;
  }

  override async readUint8Array(offset: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    // A damaged zip may claim any length.
    return this.#readRange(offset, Math.max(0, Math.min(length, this.size - offset))) as Uint8Array<ArrayBuffer>;
  }
}

/** `entries` may be shared by several zips. */
export async function openZip(file: FileNode, entries: { used: number; most: number }): Promise<FolderNode> {
  const { name, path, size, readRange, listing } = file;
  if (listing && entries.used + listing.entries <= entries.most) {
    entries.used += listing.entries;
    return listing.folder;
  }
  const reader = readRange ? new RangeReader(size, readRange) : new Uint8ArrayReader(await file.read());
  const root: FolderNode = { kind: "folder", name, path, children: [], isZip: true };
  const folders = new Map([[path, root]]);
  const folderIn = (parent: FolderNode, step: string): FolderNode => {
    const inner = `${parent.path}/${step}`;
    const folder = folders.get(inner) ?? { kind: "folder", name: step, path: inner, children: [] };
    if (folders.size < folders.set(inner, folder).size) parent.children.push(folder);
    return folder;
  };

  let files = 0;
  try {
    for await (const entry of new ZipReader(reader, OPTIONS).getEntriesGenerator()) {
      if (++entries.used > entries.most) throw pastLimit(`${figure(entries.most)} entries in zips`);
      const steps = entry.filename.split(/[\\/]/).filter((step) => !/^\.{0,2}$/.test(step));
      const litter = steps.findIndex(isLitter);
      const isFile = litter < 0 && !entry.directory && !entry.filename.endsWith("\\");
      // The folders above litter are kept, so that a student who has nothing else does not go missing.
      const above = steps.slice(0, litter >= 0 ? litter : isFile ? -1 : undefined);
      const folder = above.slice(0, FOLDER_DEPTH).reduce(folderIn, root);
      if (isFile) files++;
      if (files + folders.size > DOWNLOAD_FILES) throw pastLimit(`${figure(DOWNLOAD_FILES)} files in a zip`);
      if (isFile) folder.children.push(nodeOf(entry, steps.at(-1) ?? "", folder, above.length));
    }
  } catch (error) {
    throw zipFault(error);
  }
  for (const { children } of folders.values()) children.sort(byName);
  return root;
}

function nodeOf(entry: FileEntry, name: string, folder: FolderNode, depth: number): TreeNode {
  const named = { name, path: `${folder.path}/${name}` };
  if (entry.symlink) return { kind: "refused", ...named, refusal: LINK_REFUSAL };
  if (depth > FOLDER_DEPTH)
    return { kind: "refused", ...named, refusal: pastLimit(`${FOLDER_DEPTH} folders within one another`).message };
  return { kind: "file", ...named, size: entry.uncompressedSize, read: () => inflate(entry) };
}

/** The caller has allowed the size that the entry states. One that holds more overflows, and is damaged. */
async function inflate(entry: FileEntry): Promise<Uint8Array> {
  if (entry.encrypted) throw new ZipFault("The zip is encrypted. Ask for one without a password.");
  const { compressionMethod, compressedSize, uncompressedSize: size } = entry;
  try {
    if (compressionMethod !== DEFLATE || size < LARGE_BYTES || compressedSize > 2 * size)
      return await gather(entry, size);
    // The library streams in small pieces, which is much slower for a student's zip than one piece.
    const packed = await gather(entry, compressedSize, { passThrough: true, checkCrc32: false });
    const bytes = inflateRawSync(packed, { chunkSize: size + 1, maxOutputLength: size });
    if (bytes.length !== size || crc32(bytes) !== entry.crc32) throw new Error(ERR_INVALID_CRC32);
    return bytes;
  } catch (error) {
    throw zipFault(error);
  }
}

async function gather(entry: FileEntry, size: number, options?: EntryGetDataOptions): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const write = (chunk: Uint8Array): void => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  await entry.getData(new WritableStream({ write }), options);
  return bytes;
}

function zipFault(error: unknown): Error {
  if (error instanceof ZipFault || (error instanceof Error && "syscall" in error)) return error;
  return new ZipFault(
    (error as Error).message === ERR_UNSUPPORTED_COMPRESSION
      ? "The zip is packed by a rare method. Ask for one made by Windows, macOS or the zip command."
      : "The zip is damaged, cut short or not a zip. Download it again, or ask for a new one.",
    { cause: error },
  );
}
