// Each diagnostic's first fix gives the expected text, and that builds with no diagnostic.
import assert from "node:assert/strict";
import { test } from "node:test";
import { applyFixes, diagnose } from "./diagnose.mjs";

const PRELUDE = `type user = {name: string, age?: int}
type shape = Circle | Square
let load = async () => {name: "a"}
let greet = (~name, ~times=1) => String.repeat(name, times)
`;

// «before→after» marks what the fix changes.
const CASES = [
  'let a = «Aray→Array».length([1])',
  'let a = Array.«lenght→length»([1])',
  'let a = (user: user) => user.«nmae→name»',
  'let a = (nmae): user => {«nmae→name: nmae», age: 1}',
  'let a = ({«nmae→name: nmae»}: user) => nmae',
  'let a = (nmae): user => {name«→: nmae», age: 1}',
  'let a = (nmae) => greet(~«→name=»nmae)',
  'let a: shape = «Cirle→Circle»',
  'let a: [#north | #south] = «#nroth→#north»',
  'let b: «boolean→bool» = true',
  'let a = {"width": 1}[«"widht"→"width"»]',
  'let a = (user: user) => user«["name"]→.name»',
  'let a = (o: {"key": int}) => o«.key→["key"]»',
  'let a = «→async »() => {let user: user = «→await »load(); user.name}',
  'let a = async () => «→(await »load()«→)».name',
  'let a = «→async »() => await load()',
  'let a = async () => «await →»1',
  'let«→ rec» a = n => n < 1 ? 0 : a(n - 1)',
  'let a = () => {let«→ rec» b = n => n < 1 ? 0 : b(n - 1); b(1)}',
  'type«→ rec» tree = Node(tree) | Leaf',
  'let «rec →»a = 1',
  'let a = «→_»x => 1',
  'let a = (~x«→ as _x») => 1',
  'let a = ({name«→: _name»}) => 1',
  'let a = () => {let «→_»b = 1; 2}',
  'let a = (x: int) => x «+.→+» x',
  'let a = 1.5 *. «2→2.0»',
  'let a = (x: int) => "a" ++ «→Int.toString(»x«→)»',
  'let a = (name: int): user => {«→name: Int.toString(»name«→)», age: 1}',
  'let a = (times: option<int>) => greet(~name="a", ~times«→?»)',
  'let a = (n: option<int>) => greet(~name="a", ~times=«→?»n)',
  'let a = (n: option<int>) => {name: "a", age: «→?»n}',
  'let a = greet(«→~name=»"a")',
  'let a = (r: ref<int>) => 1 + r«→.contents»',
  'let a: option<int> = «→Some(»1«→)»',
  'let a = (xs: array<int>) => xs«.map→->Array.map»(x => x)',
  'let a = (text: string) => text«.trim()→->String.trim»',
  'let a = () => {«→ignore(»greet(~name="a")«→)»; 1}',
  'let a = [1«→,» 2]',
  'let a = Int.toString(1«→)»\nlet b = 2',
  'let a = x => if x «=→==» 1 {2} else {3}',
  '«const→let» a = 1',
  'let a: array«(int)→<int>» = []',
  'let a = (s: string) => <p> «→{React.string(»s«→)}» </p>',
  'let a = (value: int) => <input «→value=Int.toString(»value«→)» />',
  'let a = (title: option<string>) => <p «→?»title />',
  'let a = (t: option<string>) => <p title=«→?»{t} />',
  'let a = <input onChange={e => Console.log(«→ReactEvent.Form.target(»e«.target.value→)["value"]»)} />',
  'let a = <p> «Hello, "you"!→{React.string("Hello, \\"you\\"!")}» </p>',
];

const side = (pick) => CASES.map((marked) => `${PRELUDE}${marked.replace(/«(.*?)→(.*?)»/g, pick)}\n`);
const [sources, expected] = [side("$1"), side("$2")];
const [before, after] = await Promise.all([diagnose(sources), diagnose(expected)]);

CASES.forEach((marked, index) =>
  test(marked, () => {
    assert.equal(applyFixes(sources[index], before[index].slice(0, 1)), expected[index]);
    assert.deepEqual(after[index], []);
  }),
);
