// One call of the compiler. It counts bytes of UTF-8 where the editor counts units of UTF-16, and they meet only here.
import type { Compiler } from "compiler";
import type { Request } from "./answers.ts";

const encoder = new TextEncoder();

export function answer(compiler: Compiler, { files, question, details }: Request): unknown {
  compiler.set_files(
    files.map(({ name }) => name),
    files.map(({ text }) => text),
  );
  const textOf = (file: unknown) => files.find(({ name }) => name === file)?.text ?? "";

  // A number in a question is an offset in the file that is named first.
  const inBytes = (detail: unknown) =>
    typeof detail === "number" ? encoder.encode(textOf(details[0]).slice(0, detail)).length : detail;
  const json = compiler[question](...details.map(inBytes));

  const converters = new Map<string, (byte: number) => number>();
  return JSON.parse(json, (_, value) => {
    if (typeof value?.file !== "string" || typeof value.start !== "number") return value;
    const convert = converters.get(value.file) ?? fromBytes(textOf(value.file));
    converters.set(value.file, convert);
    return { file: value.file, from: convert(value.start), to: convert(value.end) };
  });
}

function fromBytes(text: string): (byte: number) => number {
  const bytes = encoder.encode(text);
  if (bytes.length === text.length) return (byte) => Math.min(byte, text.length);
  const offsets = new Uint32Array(bytes.length + 1);
  const unitsStartedBy = (byte: number) => (byte >= 0xf0 ? 2 : byte >> 6 === 0b10 ? 0 : 1);
  bytes.forEach((byte, index) => (offsets[index + 1] = offsets[index] + unitsStartedBy(byte)));
  return (byte) => offsets[byte] ?? text.length;
}
