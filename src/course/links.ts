import type { Page } from "./course.ts";
import type { Report } from "./problem.ts";
import { placeIn } from "./source.ts";

/** Where an address in a page leads, as a route and an anchor (with its `#`, or empty). */
export function resolveLink(url: string, from: Page): { route: string; anchor: string } {
  const { pathname, hash } = new URL(url, `https://course.invalid/${from.route}`);
  return { route: pathname.replace(/\/?$/, "/").slice(1), anchor: hash };
}

/** `routes` includes pages too broken to read, whose own errors are enough. */
export function checkLinks(pages: Page[], routes: string[], report: Report): void {
  const byRoute = new Map(pages.map((page) => [page.route, page]));
  for (const page of pages) {
    for (const { url, from } of page.links) {
      const place = placeIn(page.source, from);
      const { route, anchor } = resolveLink(url, page);
      const anchors = byRoute.get(route)?.anchors;
      if (!routes.includes(route)) {
        report(
          place,
          `The link to ${url} leads to no page. Correct it or remove it; a link looks like /lessons/<slug>/, without the number.`,
        );
      } else if (anchor && anchors && !anchors.some((known) => `#${encodeURI(known)}` === anchor)) {
        const others = anchors.length > 0 ? `, or to one of: ${anchors.map((known) => `#${known}`).join(", ")}` : "";
        report(place, `/${route} has no heading ${anchor}. Link to the page alone${others}.`);
      }
    }
  }
}
