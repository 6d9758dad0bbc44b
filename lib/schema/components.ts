import { runOnHeap, type Recursion } from '../language/trampoline.js';

/** Groups the nodes of a graph that lie on a cycle together (Tarjan). Each group comes after those that it leads to. */
export function componentsOf<Node>(nodes: Iterable<Node>, nextOf: (node: Node) => Iterable<Node>): Node[][] {
  const components: Node[][] = [];
  const unsettled: Node[] = [];
  /** A node's place in `unsettled`, or `Infinity` once it has left. */
  const places = new Map<Node, number>();

  /** Gives the lowest place that the node leads to. */
  function* visit(node: Node): Recursion<number> {
    const place = unsettled.push(node) - 1;
    places.set(node, place);
    let lowest = place;
    for (const next of nextOf(node)) lowest = Math.min(lowest, places.get(next) ?? (yield visit(next)));
    if (lowest < place) return lowest;
    const component = unsettled.splice(place);
    for (const each of component) places.set(each, Infinity);
    components.push(component);
    return Infinity;
  }

  for (const node of nodes) if (!places.has(node)) runOnHeap(visit(node));
  return components;
}
