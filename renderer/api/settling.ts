const tasks = new Set<() => Promise<unknown>>();

/** Has the desktop app's window wait for a task before it closes. Gives the function that ends this. */
export function beforeClosing(task: () => Promise<unknown>): () => void {
  tasks.add(task);
  return () => void tasks.delete(task);
}

export function settle(): Promise<unknown> {
  return Promise.allSettled(Array.from(tasks, (task) => task()));
}
