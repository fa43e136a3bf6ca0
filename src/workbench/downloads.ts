// Everything that is fetched on demand comes through here: once, with progress, and again only after a failure.
import { scriptAddress } from "../languages/browser/thread.ts";
import { openPack } from "../languages/pack.ts";
import type { Pack } from "../languages/protocol.ts";
import type { Asset } from "../site/views.ts";

export class DownloadFailure extends Error {
  /** The file is gone, so the site has been deployed again since this page was loaded. */
  readonly isGone: boolean;

  constructor(isGone: boolean) {
    super();
    this.isGone = isGone;
  }
}

interface Download {
  received: number;
  controller: AbortController;
  content?: Promise<unknown>;
}

const downloads = new Map<string, Download>();

function download<T>(asset: Asset, read: (body: ReadableStream<BufferSource>) => Promise<T>): Promise<T> {
  const state: Download = downloads.get(asset.url) ?? { received: 0, controller: new AbortController() };
  downloads.set(asset.url, state);
  const forget = (): unknown => downloads.get(asset.url) === state && downloads.delete(asset.url);
  state.content ??= fetch(asset.url, { signal: state.controller.signal })
    .then(({ ok, status, body }) => {
      if (!ok || !body) throw new DownloadFailure(status === 404);
      const counter = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
        transform(chunk, stream) {
          state.received += chunk.length;
          stream.enqueue(chunk);
        },
      });
      return read(body.pipeThrough(counter));
    })
    .catch((error: unknown) => {
      forget();
      throw error instanceof DownloadFailure ? error : new DownloadFailure(false);
    });
  return state.content as Promise<T>;
}

export const loadPack = (asset: Asset): Promise<Pack> => download(asset, openPack);

export const loadJson = <T>(asset: Asset): Promise<T> =>
  download(asset, (body) => new Response(body).json() as Promise<T>);

/** Not a plain `import()` of an address, since a browser remembers that one has failed until the page is reloaded. */
export async function loadModule<Module>(asset: Asset): Promise<Module> {
  return import(/* @vite-ignore */ scriptAddress((await loadPack(asset))["module.js"])) as Promise<Module>;
}

export const bytesReceived = (asset: Asset): number => downloads.get(asset.url)?.received ?? 0;

export function cancelDownload(asset: Asset): void {
  if (bytesReceived(asset) >= asset.bytes) return;
  downloads.get(asset.url)?.controller.abort();
  downloads.delete(asset.url);
}
