import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { listen, staticHandler } from "../../src/site/server.ts";
import { scratch } from "../support/course.ts";

const folder = scratch({ "site/keys/index.html": "keys", "site/404.html": "missing", "beside.txt": "private" });
const { server, port } = await listen(0);
server.on("request", staticHandler(join(folder, "site"), "/My.Course/"));
afterAll(() => server.close());

test.for([
  ["/My.Course/keys/", 200, "keys"],
  ["/My.Course/keys?a", 301, "/My.Course/keys/?a"],
  ["/My.Course/Keys/", 404, "missing"],
  ["/my.course/keys/", 404, "missing"],
  ["/keys/", 404, "missing"],
  ["/My.Course/..%2Fbeside.txt", 404, "missing"],
  ["/My.Course/%", 400, ""],
])("%s gives %i, as on Pages", async ([path, status, answer]) => {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { redirect: "manual" });
  expect([response.status, response.headers.get("location") ?? (await response.text())]).toEqual([status, answer]);
});

test("it listens on loopback only, and a port in use is a clear error", async () => {
  expect(server.address().address).toBe("127.0.0.1");
  await expect(listen(port)).rejects.toThrow("Choose another with --port");
});
