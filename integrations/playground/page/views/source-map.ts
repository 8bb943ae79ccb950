// Which JavaScript came from which source. A source map has only starting points, so a range ends where the next one
// on its line begins.
import type { Text } from "@codemirror/state";
import { decode } from "@jridgewell/sourcemap-codec";
import type { Range } from "../editor/marks.ts";

export type Side = "source" | "generated";
export type Link = Record<Side, Range>;

export function readLinks(map: string, texts: Record<Side, Text>): Link[] {
  const at = (side: Side, line: number, column: number): Range => {
    const { from, to } = texts[side].line(Math.min(line + 1, texts[side].lines));
    return { from: Math.min(from + column, to), to };
  };
  const links = decode(JSON.parse(map).mappings).flatMap((segments, line) =>
    segments.flatMap((segment) =>
      segment.length === 1 ? [] : { generated: at("generated", line, segment[0]), source: at("source", segment[2], segment[3]) },
    ),
  );
  for (const side of ["source", "generated"] as const) {
    const starts = [...new Set(links.map((link) => link[side].from))].sort((a, b) => a - b);
    const next = new Map(starts.map((start, index) => [start, starts[index + 1]]));
    for (const { [side]: range } of links) range.to = Math.min(range.to, next.get(range.from) ?? Infinity);
  }
  return links;
}

/** The ranges on the other side that belong with a selection, or with a cursor, on this one. */
export function counterparts(links: Link[], side: Side, selection: Range): Range[] {
  const overlapping = (from: number, to: number) => links.filter((link) => link[side].from < to && from < link[side].to);
  const { from, to } = selection;
  const found = overlapping(from, Math.max(to, from + 1));
  const ranges = (found.length > 0 ? found : overlapping(from - 1, to)).map(
    (link) => link[side === "source" ? "generated" : "source"],
  );
  return [...new Map(ranges.map((range) => [range.from, range])).values()];
}
