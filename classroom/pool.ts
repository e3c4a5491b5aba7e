import { availableParallelism, totalmem } from 'node:os'

/**
 * How many workers to start. By default one a core, each with a gigabyte, and no more than one
 * process can serve. Far more than the cores would run honest solutions into their time limits.
 */
export function workerCount(wanted: number | undefined): number {
  const cores = availableParallelism()
  const usual = Math.max(1, Math.min(cores, 8, Math.floor(totalmem() / 2 ** 30)))
  return Math.min(wanted ?? usual, 4 * cores)
}

export interface PoolWork<Worker, Item, Result> {
  readonly workers: readonly Worker[]
  readonly items: readonly Item[]
  /** A rejection ends the run, unless `signal` has fired and caused it. */
  work(worker: Worker, item: Item): Promise<Result>
  /** Called as soon as an item is finished. */
  onProgress?(finished: number): void
  /** Called in the items' order. */
  onResult(result: Result): void
  readonly signal: AbortSignal
}

/** Gives each item to the next free worker. When stopped, it still delivers all that was finished. */
export async function runPool<Worker, Item, Result>(
  pool: PoolWork<Worker, Item, Result>,
): Promise<void> {
  const { workers, items, signal } = pool
  const queue = items.entries()
  const waiting = new Map<number, Result>()
  let delivered = 0
  let failed = false

  const deliver = (index: number): void => {
    const result = waiting.get(index) as Result
    waiting.delete(index)
    pool.onResult(result)
  }
  const drain = async (worker: Worker): Promise<void> => {
    for (const [index, item] of queue) {
      if (signal.aborted || failed) return
      const finished = await pool.work(worker, item).then(
        (result) => ({ result }),
        (error: unknown) => (signal.aborted ? undefined : Promise.reject(error)),
      )
      if (!finished || failed) return
      waiting.set(index, finished.result)
      while (waiting.has(delivered)) deliver(delivered++)
      pool.onProgress?.(delivered + waiting.size)
    }
  }

  try {
    await Promise.all(workers.map(drain))
  } catch (error) {
    failed = true
    throw error
  }
  for (const index of [...waiting.keys()].toSorted((a, b) => a - b)) deliver(index)
}
