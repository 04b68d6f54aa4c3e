/** Enough for Undo and Redo to go back and forth without working anything out again. */
const KEPT_FOR_EACH_OWNER = 2;

/**
 * A stage's latest answers, found by the identity of their inputs. Each is kept under an owner,
 * such as a file's content, and is freed when no project holds that any more.
 */
export class StageCache<Answer> {
  private readonly entries = new WeakMap<
    object,
    { inputs: readonly unknown[]; answer: Answer }[]
  >();

  find(owner: object, inputs: readonly unknown[]): Answer | undefined {
    return this.entries
      .get(owner)
      ?.find(
        (entry) =>
          entry.inputs.length === inputs.length &&
          entry.inputs.every((input, at) => input === inputs[at]),
      )?.answer;
  }

  keep(owner: object, inputs: readonly unknown[], answer: Answer): Answer {
    const earlier = this.entries.get(owner) ?? [];
    this.entries.set(owner, [{ inputs, answer }, ...earlier].slice(0, KEPT_FOR_EACH_OWNER));
    return answer;
  }

  /** The answer that is kept, else a new one. */
  async findOrMake(
    owner: object,
    inputs: readonly unknown[],
    make: () => Promise<Answer>,
  ): Promise<Answer> {
    return this.find(owner, inputs) ?? this.keep(owner, inputs, await make());
  }
}
