import { PART_BYTES } from "../../block-parts";
import { checkpoint } from "../../job";
import type { Job } from "../../workbook";

/** Room for a whole ordinary sheet, but never for two full parts of a long table. */
const BATCH_BYTES = 1.9 * PART_BYTES;
/** About what Office.js sends for one styled range. */
const FEATURE_BYTES = 2_000;

/** Syncs only when a batch is full, and leaves the last one queued. */
export class Batches {
  /** The share of the job that is queued or sent. */
  done = 0;
  private queuedBytes = 0;

  constructor(
    private readonly context: Excel.RequestContext,
    private readonly job: Job | undefined,
  ) {}

  async makeRoom(bytes: number): Promise<void> {
    if (this.queuedBytes > 0 && this.queuedBytes + bytes > BATCH_BYTES) {
      await this.context.sync();
      this.queuedBytes = 0;
      await checkpoint(this.job, this.done);
    }
    this.queuedBytes += bytes;
  }

  /** Each step of the generator queues one feature. */
  async queue(features: Generator<void>): Promise<void> {
    do await this.makeRoom(FEATURE_BYTES);
    while (!features.next().done);
  }
}
