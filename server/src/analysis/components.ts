/** The strongly connected components of a graph on 0…count-1, each after all that it points to (Tarjan, unrolled). */
export function components(count: number, successors: (vertex: number) => readonly number[]): number[][] {
  const found: number[][] = [];
  const order = new Int32Array(count);
  const lowest = new Int32Array(count);
  const nextEdge = new Int32Array(count);
  const isDone = new Uint8Array(count);
  const edges: (readonly number[])[] = new Array(count);
  const open: number[] = [];
  let visited = 0;

  for (let root = 0; root < count; root++) {
    if (order[root]) continue;
    const path = [root];
    while (path.length) {
      const vertex = path[path.length - 1];
      if (!order[vertex]) {
        order[vertex] = lowest[vertex] = ++visited;
        edges[vertex] = successors(vertex);
        open.push(vertex);
      }
      if (nextEdge[vertex] < edges[vertex].length) {
        const next = edges[vertex][nextEdge[vertex]++];
        if (!order[next]) path.push(next);
        else if (!isDone[next]) lowest[vertex] = Math.min(lowest[vertex], order[next]);
        continue;
      }
      path.pop();
      if (lowest[vertex] === order[vertex]) {
        const component = open.splice(open.lastIndexOf(vertex));
        for (const member of component) isDone[member] = 1;
        found.push(component);
      } else {
        const caller = path[path.length - 1];
        lowest[caller] = Math.min(lowest[caller], lowest[vertex]);
      }
    }
  }
  return found;
}
