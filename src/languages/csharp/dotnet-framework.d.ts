// The scripts that `dotnet publish` writes. The toolchain points this name at their folder.
declare module "dotnet-framework/dotnet.js" {
  interface Runtime {
    setModuleImports(module: string, functions: object): void;
    getAssemblyExports<Exports>(assembly: string): Promise<Exports>;
  }
  interface Builder {
    withModuleConfig(config: object): Builder;
    create(): Promise<Runtime>;
  }
  export const dotnet: Builder;
}
declare module "dotnet-framework/dotnet.runtime.js" {}
declare module "dotnet-framework/dotnet.native.js" {}
