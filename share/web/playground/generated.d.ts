// The modules that build.js makes.

declare module 'generated:worker' {
  const script: string;
  export default script;
}

declare module 'generated:wasm' {
  const bytes: Uint8Array;
  export default bytes;
}

declare module 'generated:files' {
  /** The languages' files, by paths such as `NAME/grammar`. */
  const files: Record<string, string>;
  export default files;
}

/** What Emscripten writes around the WebAssembly, as far as it is used. */
declare module 'generated:glue' {
  export interface Stages {
    ccall(name: string, result: 'string' | null, types: string[], values: unknown[]): string;
    FS: {
      mkdirTree(path: string): void;
      chdir(path: string): void;
      writeFile(path: string, text: string): void;
      unlink(path: string): void;
      makedev(major: number, minor: number): number;
      mkdev(path: string, device: number): void;
      registerDevice(
        device: number,
        operations: {
          write(stream: unknown, memory: Int8Array, start: number, length: number): number;
        },
      ): void;
    };
  }

  export default function start(options: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance) => void,
    ): object;
    printErr(line: string): void;
  }): Promise<Stages>;
}
