// The thread that the compiler runs in.
import load, { Compiler } from "compiler";
import type { Reply, Request } from "./answers.ts";
import { answer } from "./call.ts";

let panic: string | undefined;
Object.assign(self, { onCompilerPanic: (message: string) => (panic = message) });

const send = (reply: Reply) => self.postMessage(reply);

function describe(error: unknown): string {
  const isOverflow = error instanceof RangeError || /recursion/.test(String(error));
  return (
    panic ?? (isOverflow ? "it ran out of stack, which is small in a browser. Is something nested very deeply?" : String(error))
  );
}

async function serve(): Promise<void> {
  await load({ module_or_path: new URL("compiler.wasm", import.meta.url) });
  const compiler = Compiler.with_embedded_library();
  self.onmessage = ({ data }: MessageEvent<Request>) => {
    try {
      send({ answer: answer(compiler, data) });
    } catch (error) {
      send({ crash: describe(error) });
    }
  };
  send({ answer: "ready" });
}

serve().catch((error) => send({ crash: String(error) }));
