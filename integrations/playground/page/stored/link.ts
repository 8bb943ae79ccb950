// A program as the fragment of a URL, which no server sees.
import type { Program } from "../program.ts";
import { parseProgram, serialise } from "./format.ts";

/** A short link can inflate to gigabytes. */
const MOST_BYTES = 4 << 20;

export async function encodeLink(program: Program): Promise<string> {
  const json = new Blob([serialise(program)]);
  if (json.size > MOST_BYTES) throw new Error("it is larger than 4 MiB");
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function decodeLink(code: string): Promise<Program> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) controller.error();
      else controller.enqueue(chunk);
    },
  });
  let json;
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    json = await new Response(
      new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
    ).text();
  } catch {
    throw new Error(size > MOST_BYTES ? "it is larger than 4 MiB" : "it is damaged or cut short");
  }
  return parseProgram(json);
}
