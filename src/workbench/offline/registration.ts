// The home page's dealings with this course's service worker.
import { settings } from "../settings.ts";
import { WORKER_FILE, type SiteFile } from "./files.ts";

const REPLY_MS = 10_000;
const script = new URL(settings.base + WORKER_FILE, location.href).href;

/** The browser would also give that of a course further up the path. */
export async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const found = await navigator.serviceWorker.getRegistration(settings.base);
  return (found?.active ?? found?.waiting ?? found?.installing)?.scriptURL === script ? found : undefined;
}

/** What the worker in charge needs in order to serve its deployment. */
export function filesOf({ active }: ServiceWorkerRegistration): Promise<SiteFile[] | undefined> {
  return new Promise((resolve) => {
    if (!active) return resolve(undefined);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data as SiteFile[]);
    active.postMessage("files", [port2]);
    setTimeout(resolve, REPLY_MS);
  });
}

/** Ends once the deployed worker is in charge. */
export async function installWorker(): Promise<void> {
  const registration = await navigator.serviceWorker.register(script);
  if (registration.active) await registration.update();
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  while (worker?.state !== "activated") {
    if (!worker || worker.state === "redundant") throw new Error("The service worker could not be installed.");
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
}
