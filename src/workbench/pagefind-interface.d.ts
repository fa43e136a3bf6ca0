// astro-config.ts points this name at Starlight's copy of @pagefind/default-ui.
declare module "pagefind-interface" {
  export const PagefindUI: unknown;
}
