import { GCProfiler, getHeapStatistics } from "node:v8";
import { sink } from "./timing.mjs";

const freedBy = ({ beforeGC, afterGC }) =>
  beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;

/** The heap bytes that one `run(input)` allocates: its result and its garbage. */
export function allocatedBytes({ run, input }, calls = 10) {
  // A collection still under way would free memory that the profiler never hears of.
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let call = 0; call < calls; call++) sink.result = run(input);
  const growth = getHeapStatistics().used_heap_size - before;
  const freed = profiler.stop().statistics.reduce((sum, each) => sum + freedBy(each), 0);
  return (growth + freed) / calls;
}
