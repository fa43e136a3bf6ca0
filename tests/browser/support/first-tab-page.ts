// Runs in the first tab. It starts each compiler from the built site's packs, as a reader's page does.
import { isolated } from "../../../src/languages/browser/isolated.ts";
import { Compiler } from "../../../src/languages/compiler.ts";
import { openPack } from "../../../src/languages/pack.ts";

const compilers = {};

window.install = async (extension, addresses) => {
  const packs = {};
  // Past the HTTP cache, or a test's server would never see its own page ask for them.
  for (const role in addresses)
    packs[role] = await openPack((await fetch(addresses[role], { cache: "no-store" })).body);
  const start = isolated(async (role) => packs[role]);
  compilers[extension] = new Compiler(() => start("compiler"));
};

/** Takes and gives the messages of a compiler's worker. */
window.askCompiler = ({ method, request }) =>
  compilers[request.files[0].name.split(".").at(-1)][method](request).then(
    (result) => ({ result }),
    (error) => ({ failure: String(error) }),
  );
