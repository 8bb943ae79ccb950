// What wasm-bindgen writes for src/lib.rs. Declared here, so that checking types needs no WebAssembly toolchain.
declare module "compiler" {
  export default function load(options: { module_or_path: URL }): Promise<unknown>;

  type Methods = Record<keyof import("./answers.ts").Questions, (...details: unknown[]) => string>;
  export type Compiler = Methods & { set_files(names: string[], texts: string[]): void };
  export const Compiler: { with_embedded_library(): Compiler };
}
