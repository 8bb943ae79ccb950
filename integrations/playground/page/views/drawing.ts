// Draws a tree from the top down. Each subtree has a column of its own, and a parent stands over its children.
import { svg } from "../dom.ts";

export interface Drawn {
  label: string;
  /** Smaller lines under the label. */
  notes?: string[];
  /** Written on the edge that leads here. */
  edge?: string;
  class?: string;
  choose?: () => void;
  children: Drawn[];
}

// In pixels. The font is monospaced, so no text needs measuring.
const CHARACTER = 7.8;
const SMALL_CHARACTER = 6.6;
const NOTE = 14;
const LABEL = 26;
const GAP = 10;
const DROP = 22;
const EDGE_LABEL = 22;

interface Box {
  node: Drawn;
  width: number;
  height: number;
  /** The width of the whole subtree. */
  column: number;
  children: Box[];
}

const smallWidth = (text = "") => text.length * SMALL_CHARACTER;
const together = (boxes: Box[]) => boxes.reduce((sum, { column }) => sum + column, 0);

function measure(node: Drawn): Box {
  const { label, notes = [], edge } = node;
  const children = node.children.map(measure);
  const width = Math.max(label.length * CHARACTER, ...notes.map(smallWidth)) + 18;
  const column = Math.max(width + GAP, smallWidth(edge) + 2 * GAP, together(children));
  return { node, width, height: LABEL + notes.length * NOTE, column, children };
}

export function drawTree(root: Drawn, description: string): SVGElement {
  const edges: SVGElement[] = [];
  const nodes: SVGElement[] = [];
  let bottom = 0;

  /** Gives the middle of the node. */
  function place({ node, width, height, column, children }: Box, left: number, top: number): number {
    const order = nodes.length;
    const fork = top + height + DROP;
    const below = fork + (children.some((child) => child.node.edge) ? EDGE_LABEL : 0);
    let next = left + (column - together(children)) / 2;
    const middles = children.map((child) => place(child, (next += child.column) - child.column, below));
    const wanted = middles.length > 0 ? (middles[0] + middles[middles.length - 1]) / 2 : left + column / 2;
    const x = Math.min(Math.max(wanted, left + width / 2), left + column - width / 2);

    middles.forEach((to, index) => {
      const bend = fork - DROP / 2;
      edges.push(svg("path", { d: `M${x} ${top + height}C${x} ${bend} ${to} ${bend} ${to} ${fork}V${below}` }));
      const { edge } = children[index].node;
      if (edge) edges.push(svg("text", { class: "edge", x: to, y: fork + 11 }, edge));
    });
    const { choose } = node;
    const choosing = choose && { tabindex: 0, role: "button", onclick: choose, onfocus: choose };
    nodes.splice(
      order,
      0,
      svg(
        "g",
        { class: `node ${node.class ?? ""}`, ...choosing },
        svg("rect", { x: x - width / 2, y: top, width, height, rx: 7 }),
        svg("text", { x, y: top + 17.5 }, node.label),
        node.notes?.map((note, index) => svg("text", { class: "note", x, y: top + 18 + (index + 1) * NOTE }, note)),
      ),
    );
    bottom = Math.max(bottom, top + height);
    return x;
  }

  const box = measure(root);
  place(box, 0, 2);
  const size = { width: box.column, height: bottom + 2, viewBox: `0 0 ${box.column} ${bottom + 2}` };
  const drawing = svg("svg", { class: "drawing", role: "group", "aria-label": description, ...size }, edges, nodes);
  // It may shrink a little to fit. After that, it scrolls.
  drawing.style.minWidth = `${box.column * 0.78}px`;
  return drawing;
}
