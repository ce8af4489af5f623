/** A function that yields another task where it would call it. */
export type Task = Generator<Task, void, void>;

/** Runs tasks on the heap, so that no chain of references can overflow the call stack. */
export function unwind(task: Task): void {
  for (const stack = [task]; stack.length > 0;) {
    const { done, value } = stack.at(-1)!.next();
    if (done) stack.pop();
    else stack.push(value);
  }
}
